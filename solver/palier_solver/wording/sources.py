"""Citations in other languages. Each clause is one message, with its numbers and codes as blanks.

So `Design standard 12, table 4` needs only `table {a}`, and a clause that no translation has stays as it is.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from string import ascii_lowercase

from palier_solver.wording.text import Text
from palier_solver.wording.translations import ENGLISH, Language

_BREAK = re.compile(r"([,;] )")
_CODE = r"[^\sa-z]*[A-Z\d][^\sa-z]*"
# A length keeps its figure, since the decimal mark changes.
_CODES = re.compile(rf"(?<!\S){_CODE}(?: {_CODE})*(?!\S| mm)")


def messages_in(source: str) -> Iterator[Text]:
    return (clause for clause in map(_message, _BREAK.split(source)[::2]) if clause.inline is None)


@lru_cache(maxsize=4096)
def say_source(source: str, language: Language) -> str:
    if language == ENGLISH or "{" in source:
        return source
    return "".join(_message(piece).say(language) for piece in _BREAK.split(source))


def _message(clause: str) -> Text:
    codes = dict(zip(ascii_lowercase, _CODES.findall(clause), strict=False))
    if len(codes) == len(ascii_lowercase) or not re.search("[a-z]", clause):
        return Text.verbatim(clause)
    names = iter(codes)
    return Text(_CODES.sub(lambda _: f"{{{next(names)}}}", clause), context="source").filled(**codes)
