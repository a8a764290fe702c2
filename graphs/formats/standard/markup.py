"""An XML parser that expands no entities and stops at the limit on nesting."""

from xml.parsers import expat

from ...errors import InputError
from ..limits import MAX_DEPTH, check_depth


class Walker:
    """Calls `start` and `end` for each element. `path` holds the open tags, without prefixes."""

    def __init__(self) -> None:
        self.path: list[str] = []
        self.text: list[str] = []  # since the last start tag
        self.parser = expat.ParserCreate()

    def walk(self, document: str | bytes) -> None:
        parser = self.parser
        parser.buffer_text = True
        parser.StartElementHandler = self.opened
        parser.EndElementHandler = self.closed
        parser.CharacterDataHandler = self.text.append
        parser.StartDoctypeDeclHandler = check_doctype
        parser.SkippedEntityHandler = refuse_entity
        try:
            parser.Parse(document, True)
        except (expat.ExpatError, LookupError, UnicodeError) as error:
            cause = expat.ErrorString(parser.ErrorCode)
            raise InputError(f"The XML is not well formed: {cause}.") from error

    def opened(self, tag: str, attributes: dict[str, str]) -> None:
        self.path.append(tag.rpartition(":")[2])
        if len(self.path) > MAX_DEPTH:
            check_depth(len(self.path))
        self.text.clear()
        self.start(self.path[-1], attributes)

    def closed(self, _: str) -> None:
        self.end(self.path.pop())

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        """A bare walker only checks the document."""

    def end(self, tag: str) -> None:
        """A bare walker only checks the document."""


def check_doctype(name: str, system: str | None, public: str | None, has_subset: bool) -> None:
    if has_subset:
        refuse_entity()


def refuse_entity(*_: object) -> None:
    raise InputError("The XML has entities or a DTD of its own, which are never expanded.")
