"""Dates, times, amounts and numbers: how they are found, read and written."""
