"""What the commands print or write for a reader."""
