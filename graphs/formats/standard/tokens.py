"""The words of a GML or DOT file, one at a time."""

import html
import re
from collections.abc import Iterator

from ...errors import InputError
from ..records import Records
from ..source import Drafts, Source
from ..values import quote

ENTITY = re.compile(r"&(?:#\d{1,7}|#x[0-9a-fA-F]{1,6}|\w{1,10});")


def characters(text: str) -> str:
    """Both formats may spell a character as HTML does.

    >>> characters("Z&#252;rich &amp; R&D")
    'Zürich & R&D'
    """
    return ENTITY.sub(lambda entity: html.unescape(entity[0]), text)


class Tokens:
    """`next` is the token ahead, or "" at the end. Group 1 of `pattern` is a token."""

    def __init__(self, text: str, pattern: re.Pattern[str], source: Source) -> None:
        self.text, self.pattern, self.source = text, pattern, source
        self.next, self.start, self.end = "", 0, 0
        self.counted, self.lines = 0, 1
        self.take()

    def take(self) -> str:
        token = self.next
        match = self.pattern.match(self.text, self.end)
        assert match  # the pattern accepts any character, and the end of the text
        self.next = match[1]
        self.start, self.end = match.span(1)
        return token

    def accept(self, token: str) -> bool:
        return self.next == token and bool(self.take())

    def expect(self, token: str) -> None:
        if not self.accept(token):
            raise self.unexpected(quote(token))

    def unexpected(self, wanted: str) -> InputError:
        found = quote(self.next) if self.next else "the end of the file"
        if self.next == '"':
            found = "a quotation mark that is never closed"
        return InputError(f"Expected {wanted} in {self.source.format}, but found {found}.")

    def drafts(self, found: Iterator[Records]) -> Drafts:
        """Run a parser over these tokens, so that an error names the line that it reached."""
        try:
            graphs = list(found)
        except InputError:
            self.source.line = self.line
            raise
        if not graphs:
            raise InputError(f"The {self.source.format} file holds no graph.")
        return Drafts(len(graphs), lambda k: graphs[k].draft(self.source))

    @property
    def line(self) -> int:
        """Counted on demand, and from where the last count stopped."""
        self.lines += self.text.count("\n", self.counted, self.start)
        self.counted = self.start
        return self.lines
