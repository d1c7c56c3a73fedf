"""Finds code and commands inside a sentence, by their syntax."""

import re
from collections.abc import Iterator
from functools import cache

from hausstil.language.detection import function_words
from hausstil.language.facts import facts
from hausstil.text.tokens import Span

_STRING = r"""(?:"[^"\n]{0,200}"|'[^'\n]{0,200}')"""
_NAME = r"[A-Za-z_$][\w$]{0,80}"
_ARGUMENTS = r"\((?:[^()\n]|\([^()\n]{0,200}\)){0,300}\)"
_VALUE = rf"(?:{_STRING}|[\w$.-]{{0,80}}[\w$](?:{_ARGUMENTS})?)"
_GENDER_ENDING = r"(?:[iI]n(?:nen\w*)?|e?[mnrs]?)\b"
_SYNTAX = re.compile(
    rf"""
    (?<![\w`])`(?=\S)[^`\n]{{1,300}}(?<=\S)`(?!\w)                  # `text`
  | </?[A-Za-z][\w:.-]{{0,80}}(?:\s+[\w:-]+\s?=\s?{_VALUE}){{0,30}}\s?/?>   # <a href="x">
  | <!--.{{0,500}}?--> | <[?%].{{0,300}}?[?%]>                      # <!-- text -->
  | \$\{{[^{{}}\n]{{1,200}}\}} | \{{\{{[^{{}}\n]{{1,200}}\}}\}}     # ${{name}}
  | <<(?=[^<>\n]{{0,300}}[\[=/_])[^\n]{{1,300}}?>> | \{{%.{{1,300}}?%\}}      # <<if [name]>>
  | \{{(?=[^{{}}\n]{{0,300}}[:=;"'])[^{{}}\n]{{1,300}}\}}           # {{"key": 1}}
  | \[{_STRING}(?:,\s?{_STRING}){{1,50}}\]                          # ["a", "b"]
  | (?<![\w.-])(?:
        {_NAME}(?:(?:\.|::|->){_NAME}){{1,8}}!?{_ARGUMENTS}(?:\.{_NAME}{_ARGUMENTS}){{0,8}}
      | [a-z]+(?:[A-Z_]\w{{0,80}})!?{_ARGUMENTS}                    # read_file(name)
      | [a-z]\w{{0,80}}!?(?=\([^()\n]{{0,300}}["'=_(]|\(\)){_ARGUMENTS}     # print("text")
      | {_NAME}\(\)
      | {_NAME}\[(?:{_STRING}|[a-z]?)\]                             # names["key"]
      | {_NAME}(?:[.-]{_NAME}){{0,8}}(?:
            (?<=\w\w)=(?!\d){_VALUE}                                # name=value
          | \s?=\s?{_STRING}
          | \s?(?:[=!]==?|[:+*]=|&&|\|\|)\s?{_VALUE}                # name == value
          | (?:::{_NAME}){{1,8}}                                    # module::name
        )
      | \w{{0,80}}[^\W_]_{{1,2}}(?!{_GENDER_ENDING})[^\W_]\w{{0,80}}        # snake_case
    )
  | (?<![^\s(])--[a-z][\w-]{{1,80}}(?:={_VALUE}|[ ]{_STRING})?      # --option
  | (?<![^\s(:])=[A-Z][A-Z.]{{1,30}}{_ARGUMENTS}                    # =SUM(A1:A9)
    """,
    re.VERBOSE,
)
_HAS_SYNTAX = re.compile(r"[`<{\[=_]|\w!?\(|::|&&|\|\||--[a-z]")
_ARGUMENT = re.compile(rf"[ ](?:{_STRING}|\.\.?(?=[ ]+[a-z&|-]|[,.]|$)|\S*[^\s.,;:!?)»“”\"])")
_IS_NO_WORD = re.compile(r"""^[-"'.$<>*~]|[/\\=_@|&:*]|\w\.\w""")
_LONGEST_COMMAND = 300
_MOST_WORDS = 3
"""After so many plain words in a row, the sentence has taken over again."""


def inline_code(text: str) -> Iterator[Span]:
    """Yields the spans, which may overlap."""
    if _HAS_SYNTAX.search(text):
        yield from (match.span() for match in _SYNTAX.finditer(text))
    if ":" in text:
        yield from (match.span() for match in _declaration().finditer(text))
    for command in _command().finditer(text) if _has_command(text) else ():
        if (end := _end_of_arguments(text, command.end())) > command.end():
            yield command.start(), end


def _end_of_arguments(text: str, end: int) -> int:
    """Returns where a command ends: after its last option, path, string or subcommand."""
    position, words = end, 0
    limit = end + _LONGEST_COMMAND
    while words < _MOST_WORDS and (argument := _ARGUMENT.match(text, position, limit)):
        position, typed = argument.end(), argument[0].strip()
        if _IS_NO_WORD.search(typed):
            end, words = position, 1
        elif typed in _function_words():
            break
        else:
            end = position if typed in _words("subcommands") or typed in _words("commands") else end
            words += 1
    return end


def _has_command(text: str) -> bool:
    return not _words("commands").isdisjoint(text.replace("(", " ").split())


@cache
def _function_words() -> frozenset[str]:
    return frozenset().union(*function_words().values())


@cache
def _words(name: str) -> frozenset[str]:
    return frozenset(facts("zones")["code"][name].split())


@cache
def _command() -> re.Pattern[str]:
    return re.compile(rf"(?<![^\s(])(?:{'|'.join(sorted(_words('commands')))})(?= )")


@cache
def _declaration() -> re.Pattern[str]:
    """Returns the pattern for `text-align: center` and `color: gray;`."""
    first = "|".join(sorted(_words("properties")))
    return re.compile(rf"\b(?:{first})(?:(?:-[a-z]+){{1,3}}: ?[\w#%-]+;?|: ?[\w#%-]+;)")
