"""`python -m training.thresholds LANGUAGE`: the installed model's precision by action.

It reads the written texts that training leaves out, whose errors are all marked. The table shows
where to set the thresholds in the language's `grammar.toml`.
"""

from collections import defaultdict
from collections.abc import Iterator

import click

from hausstil.language.model.catalogue import entry_for
from hausstil.language.model.labels import COMMA, DELETE, edited
from hausstil.language.model.proposals import CASE_ACTIONS, Proposal
from hausstil.language.model.tagging import Tagger, tagger_for
from hausstil.language.spelling.speller import speller
from hausstil.rules.grammar.passages import passages_of
from hausstil.rules.grammar.vetting import vetted
from hausstil.text.model import Paragraph
from training.examples import writer_for
from training.lexicon import Lexicon
from training.pairs import answered
from training.recipe import Recipe, read_recipe
from training.sentence import Word
from training.sources import corrected_text, read_lines, written_text

_THRESHOLDS = (0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.98, 0.99, 0.995)


def _is_right(proposal: Proposal, word: Word) -> bool:
    """A hyphen and a closed compound count as the same answer."""
    if proposal.action in CASE_ACTIONS:
        return word.wrong_case
    if proposal.action in ("drop_comma", "drop_word"):
        return word.edit == DELETE
    if proposal.action == "join":
        return word.gap != COMMA and not word.gap.startswith(" ")
    if proposal.action in ("add_comma", "add_word"):
        return word.gap == proposal.choices[0]
    return edited(word.text, word.edit) == proposal.choices[0]


def _judged(recipe: Recipe, tagger: Tagger, lexicon: Lexicon) -> Iterator[tuple[Proposal, bool]]:
    lines = [line for file in recipe.written_files(left_out=True) for line in read_lines(file)]
    found = []
    for line in lines:
        paragraph = Paragraph.of(written_text(line), lexicon.language)
        words = answered(paragraph.text, corrected_text(line), lexicon, 1.0)
        found += [(passage, words) for passage in passages_of(paragraph, None, speller)]
    read = tagger.answers([passage.sentence for passage, _ in found])
    for (passage, words), answers in zip(found, read, strict=True):
        for proposal in filter(
            None, (vetted(p, passage, tagger.labels) for p in answers.proposals)
        ):
            place = passage.first + proposal.place
            # Of a doubled word, either one may go.
            twins = [w for w in words[max(place - 1, 0) : place + 2] if w.text == words[place].text]
            yield proposal, any(_is_right(proposal, word) for word in twins)


@click.command(help=__doc__)
@click.argument("language")
def main(language: str) -> None:
    recipe = read_recipe(language)
    lexicon = writer_for(recipe, [], []).lexicon
    by_action = defaultdict(list)
    for proposal, is_right in _judged(recipe, tagger_for(entry_for(language)), lexicon):
        by_action[proposal.action].append((proposal.probability, is_right))
    click.echo(f"{'right/all from':<14}" + "".join(f"{least:>10}" for least in _THRESHOLDS))
    for action, results in sorted(by_action.items()):
        cells = ([ok for odds, ok in results if odds >= least] for least in _THRESHOLDS)
        click.echo(f"{action:<14}" + "".join(f"{sum(c)}/{len(c)}".rjust(10) for c in cells))


if __name__ == "__main__":
    main()
