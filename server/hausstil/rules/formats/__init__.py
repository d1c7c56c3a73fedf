"""The kinds that write figures in one format."""
