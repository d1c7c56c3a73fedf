"""Finds phrases and token patterns in a text, many of them in one pass."""
