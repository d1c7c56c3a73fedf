"""The most that a file may hold: far above any book, and below what exhausts a laptop."""

WORD_FILE_BYTES = 300 << 20
TEXT_FILE_BYTES = 50 << 20
UNPACKED_BYTES = 1000 << 20
PARTS = 10_000
XML_BYTES = 150 << 20
XML_NODES = 8_000_000
XML_DEPTH = 256
"""libxml2's own limit, which holds as long as `huge_tree` is off."""
XML_VALUE_MEGABYTES = 10
"""Its limit on one text, attribute or comment."""
PARAGRAPHS = 500_000
