"""Prepares English words for the tagger."""

MODEL = "morphmodel_en.pgz"
_CLITICS = ("s", "re", "ve", "ll", "d", "m")


def prepared(words: list[str], _model: object) -> tuple[list[str], list[int]]:
    """Returns the words as the model knows them (`do`, `n't`), and each token's index in them."""
    joined: list[str] = []
    owners: list[int] = []
    for word in words:
        after_apostrophe = len(joined) > 1 and joined[-1] == "'"
        if after_apostrophe and word.lower() in _CLITICS:
            joined[-1] += word
        elif after_apostrophe and word.lower() == "t" and joined[-2][1:].lower().endswith("n"):
            joined[-2:] = [joined[-2][:-1], "n't"]
        else:
            joined.append(word)
        owners.append(len(joined) - 1)
    return joined, owners
