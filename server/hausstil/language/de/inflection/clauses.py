"""Tells from its place in the clause whether a German verb is finite, infinitive or participle."""

from hausstil.language.de.declension import grammar, is_determiner
from hausstil.language.form_choice import Hit

BREAKS = (",", ";", ":", "–")

_JOINS = ("und", "oder", "sowie", "sondern", "aber")


def is_finite(slot: str) -> bool:
    return slot.startswith(("present", "past", "subjunctive", "unreal", "imperative"))


def use_of(slot: str) -> str:
    """Returns `finite`, `attribute`, or else the slot itself."""
    return "finite" if is_finite(slot) else "attribute" if "+" in slot else slot


def possible_uses(hit: Hit) -> tuple[str, ...]:
    """Returns what the form can be here, as `use_of` names it, or nothing if that is unclear."""
    if hit.key(hit.first - 1) == "zu":
        return ("infinitive",)
    if ends_clause(hit):
        return _at_end(hit)
    if hit.tag(hit.last + 1).startswith(("VA", "VM")):
        return _before_auxiliary(hit)
    return _inside(hit)


def ends_clause(hit: Hit) -> bool:
    opens = hit.key(hit.last + 1) in ("«", "„") or (
        hit.key(hit.last + 1) == '"' and hit.paragraph.tokens.gap(hit.last + 1) != ""
    )
    return hit.pos(hit.last + 1) in ("punctuation", "conjunction") and not opens


def is_subordinate(hit: Hit) -> bool:
    return _opens_subordinate(hit, _start(hit, hit.first, BREAKS))


def is_only_finite(hit: Hit) -> bool:
    """Returns whether no other word of the clause is a finite verb."""
    start, end = _start(hit, hit.first, BREAKS + _JOINS), hit.last + 1
    while end in hit.tags and hit.key(end) not in BREAKS + _JOINS:
        end += 1
    others = (*range(start, hit.first), *range(hit.last + 1, end))
    return not any(hit.tag(index).endswith("(FIN)") for index in others)


def _inside(hit: Hit) -> tuple[str, ...]:
    tag, before = hit.tag(hit.last), hit.first - 1
    before_noun = (
        hit.pos(hit.last + 1) in ("noun", "name", "adjective", "punctuation")
        or hit.paragraph.tokens.texts[hit.last + 1].istitle()
    )
    if before_noun and any("+" in slot for slot in hit.slots) and hit.tag(before) != "PPER":
        if tag == "ADJ(A)" and (
            hit.pos(before) in ("article", "preposition") or not is_only_finite(hit)
        ):
            return ("attribute",)
        if tag == "ADJ(A)" or _article_lacks_noun(hit):
            return ("attribute", "finite")
    if hit.pos(before) in ("article", "preposition") or not is_only_finite(hit):
        return ()
    if is_subordinate(hit) and hit.key(before) not in _JOINS:
        return ()
    return (
        ("finite",)
        if tag.endswith("(FIN)") or hit.pos(hit.last + 1) in ("article", "pronoun")
        else ()
    )


def _article_lacks_noun(hit: Hit) -> bool:
    """Returns whether an article still lacks its noun, as in `des vom Rat beschlossenen Ziels`."""
    return any(
        is_determiner(hit.key(index)) and hit.pos(index + 1) in ("preposition", "adverb", "number")
        for index in range(_start(hit, hit.first, BREAKS), hit.first)
    )


def _before_auxiliary(hit: Hit) -> tuple[str, ...]:
    following = hit.last + 1
    if hit.key(following) in grammar("future") and hit.tag(following + 1).startswith("VM"):
        return ("participle",)
    if (
        hit.tag(hit.last).endswith("(FIN)")
        and not is_subordinate(hit)
        and hit.pos(following + 1) != "punctuation"
    ):
        return ()
    return _wanted_by(hit, following)


def _at_end(hit: Hit) -> tuple[str, ...]:
    tag, start = hit.tag(hit.last), _start(hit, hit.first, BREAKS + _JOINS)
    own = [index for index in range(start, hit.first) if hit.tag(index).endswith("(FIN)")]
    if own and not is_subordinate(hit):
        return _wanted_by(hit, own[-1])
    if is_subordinate(hit):
        shares_auxiliary = hit.key(hit.last + 1) in (",", *_JOINS) and _auxiliary_follows(hit)
        listed = (
            tag.endswith("(PP)")
            and hit.pos(_start(hit, hit.first, BREAKS)) == "pronoun"
            and _may_continue_list(hit)
        )
        return () if shares_auxiliary or own or listed else ("finite",)
    if start == hit.first:
        return ()
    if tag.endswith("(FIN)"):
        subject = hit.tag(hit.first - 1) == "PPER" or start - 1 not in hit.tags
        return ("finite",) if subject else ()
    governor = _main_verb_before(hit, start)
    if governor is None:
        return ("infinitive",) if tag.endswith("(INF)") and "participle" not in hit.slots else ()
    return _wanted_by(hit, governor)


def _main_verb_before(hit: Hit, end: int) -> int | None:
    """Returns the nearest finite verb of a main clause, or None inside a subordinate clause."""
    closed = False
    for index in range(end - 1, min(hit.tags) - 1, -1):
        if hit.tag(index).endswith("(FIN)"):
            if not _opens_subordinate(hit, _start(hit, index, BREAKS)):
                return index
            closed = True
        elif hit.key(index - 1) in BREAKS and _opens_subordinate(hit, index):
            if not closed:
                return None
            closed = False
    return None


def _may_continue_list(hit: Hit) -> bool:
    """Returns whether a seeming relative clause may continue a list: `hat A, die B geprüft`."""
    start = _start(hit, hit.first, BREAKS)
    verbs = [hit.tag(index) for index in hit.tags if index < start and hit.pos(index) == "verb"]
    return verbs[-1:] == ["VA(FIN)"] and hit.pos(start + 1) in ("noun", "name", "adjective")


def _auxiliary_follows(hit: Hit) -> bool:
    """Returns whether the next finite verb is an auxiliary: `dass er es geprüft und gelobt hat`."""
    later = (i for i in hit.tags if i > hit.last and hit.tag(i).endswith("(FIN)"))
    index = next(later, None)
    return (
        index is not None
        and hit.pos(index - 1) == "verb"
        and hit.tag(index).startswith(("VA", "VM"))
    )


def _wanted_by(hit: Hit, verb: int) -> tuple[str, ...]:
    if hit.key(verb) in grammar("future"):
        return ("participle", "infinitive")
    if hit.tag(verb).startswith("VA"):
        return ("participle",)
    return ("infinitive",) if hit.tag(verb).startswith("VM") else ()


def _start(hit: Hit, index: int, edges: tuple[str, ...]) -> int:
    while index - 1 in hit.tags and hit.key(index - 1) not in edges:
        index -= 1
    return index


def _opens_subordinate(hit: Hit, start: int) -> bool:
    start += hit.pos(start) == "preposition" and hit.tag(start + 1) in ("PRELS", "PRELAT")
    if hit.tag(start) in ("KOUS", "PRELS", "PRELAT"):
        return True
    return (
        hit.key(start) in grammar("subordinators")
        and hit.pos(start) != "preposition"
        and not hit.tag(start + 1).endswith("(FIN)")
    )
