"""Tables as people keep them, for term lists and sentence pairs."""
