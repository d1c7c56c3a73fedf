"""The kinds of text that are not the author's own prose, and that a guide can spare."""

from typing import Literal, get_args

Zone = Literal["code", "quotations", "references", "names", "foreign"]
ZONES: frozenset[Zone] = frozenset(get_args(Zone))
