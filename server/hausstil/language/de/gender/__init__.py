"""German ways of naming all genders: how they are found and written."""
