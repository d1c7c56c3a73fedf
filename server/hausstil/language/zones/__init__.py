"""Tells code, quotations, references, names and foreign phrases from the author's own prose."""
