"""Dictionaries, word frequencies, and the corrections of a misspelt word."""
