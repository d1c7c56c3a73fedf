"""The notations of rule files, one module each."""
