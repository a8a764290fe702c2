"""One forgiving grammar for data in brackets. It is parsed, and never evaluated.

JSON, Python, C, Java, R, MATLAB and a textbook's sets differ in little that matters here. All
become dictionaries, lists and tuples, whose leaves are text, so that no digit is lost.
"""

import json
import re
from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

from ...errors import InputError
from ..limits import MAX_TOKENS, bracket_depth, check_depth, check_tokens
from ..plausibility import Unaccounted
from ..source import Source
from ..values import quote

EDGES = "edges|links|roads|arcs|connections|routes|edge[ _]?list|edge set"
NODES = "nodes|vertices|cities|towns|names|labels|vertex set"
POINTS = "point|coord|location|^pos|cities|towns|places|nodes|vertices"
LIKE_JSON = re.compile(r'\s*+(?:\[\s*+)?\{\s*+"')  # {"a":  or  [{"a":
BEGINS = re.compile(
    rf"""^[ \t]*+(?!(?:[\w.]*+\[|[\w. ]*+[\[(](?!\d))\w++[\])](?![\[(]|[ ]?=|$))  # no name: K[1]
      (?: [\[({{]                                          # [(1, 2), …
      | [^\n\[({{]{{1,80}}?(?:[\[(][^\n\])]{{0,40}}[\])]){{0,3}}[ ]*+
        (?: (?:=|<-)\s*+[\w.!<>]*+[\[({{]         # g = {{…
          | :\s*+[\[({{] | [-=]>[ ]*+[\[{{] )                # a: [b, c]
      | (?:\w++[ ])?[\w.!]++[\[({{]                          # EdgeView([…
      | (?:(?i:{EDGES}|{NODES})|[VE](?=\ *+=))\ *+[:=] )     # Edges: a-b, b-c""",
    re.MULTILINE | re.VERBOSE,
)
CODE = re.compile(  # that says nothing about the data
    r"""^[ \t]*+(?:(?:import|from[ ]\S++[ ]import|using|library|print)\b(?![ ]*+[:=,]).*+
      | (?:(?:const|static|final|public|private|let|var|val|mut|auto|unsigned|int|long|double|float
            |bool|boolean|char|[Ss]tring|[\w:]++<[^=\n]*>)(?:\[[\d,]*+\])*+[ ]++)++
        (\w++)(?:\[\w*+\])*+ (?:[ ]*+(?::[^=\n]*+)?=|(?=[ ]*+\{)) )
      | <class[ ]'\w++'>, | \bnew[ ]\w++(?:\[[\w, ]*+\])*+
      | ^[ \t]*+(\w++):[ ]*+\w++\[[^=\n]*\][ ]*+=""",
    re.MULTILINE | re.VERBOSE,
)
TOKEN = re.compile(
    r"""[^\S\n]*+(?:(?:\#|//|%[ ]).*+|/\*(?s:.*?)\*/[^\S\n]*+)?
    ( \[[-\w. ,]*+\](?<!\[\]) | \((?:[-\w. ,]++|'\w++')++\)    # a flat row is one token, for speed
    | "(?:[^"\\\n]|\\.)*+" | '(?:[^'\\\n]|\\.)*+' | “[^“”\n]*+” | ‘[^‘’\n]*+’
    | =>|:=|<-(?=\s*+[\w.]*+[\[(])|->(?=[ ]*+[\[{])
    | [^\s\[\](){},;:="]++
    | (?s:.) | \Z )""",
    re.VERBOSE,
)
NEXT_NAME = re.compile(  # the words round names:  Let V = {a, b} and E = {ab}.
    r"""(?<=[}\])]),?[ ]++(?:[a-z]++,?[ ]){0,8}(?=[A-Za-z]\w*+(?:\(G\))?[ ]?=[ ]?[{\[])
    | ^(?:[A-Za-z]++[ ]){1,8}(?=[GVE][ ]?=[ ]?[{(]) | (?<=\})\.$
    | (?<=\d)[ ]++(?=\w\(\w++,[ ]?\w++\)[ ]?=)  # d(a,b)=3 d(a,c)=4""",
    re.MULTILINE | re.VERBOSE,
)
PRINTED_KEY = re.compile(
    r"(?m)^(\w++) (?!\[\w++\].)(?=[\[{].*[\]}]$)"
)  # print(v, neighbours):  0 [1, 2]
CLOSERS = {"[": "]", "(": ")", "{": "}"}
QUOTES = "\"'“‘"
SIGNS = {":", "=", "=>", ":=", "<-", "->"}
STOPS = {"", "\n", ",", ";", *CLOSERS.values(), *SIGNS}
CONSTANTS = {"none": None, "null": None, "nil": None, "true": True, "false": False}
INFINITE = re.compile(
    r"(?i)(?:\w++\.)?(?:inf|infty|infinity|\w*?_?max(?:_value|size|int)?|positive_infinity)"
)
ADDS_EDGE = re.compile(r"(?i)(?:\w++\.)?(?:add_?)?(?:weighted_|undirected_?)?edges?(_from)?")
ADDS_NODE = re.compile(r"(?i)\w++\.add_?(?:node|vertex|vertice)s?(_from)?")
WRAPS = re.compile(  # a function that only holds its data
    r"(?i)(?:\w++\.)*+(?:c|list|\w*dict|(?:frozen)?set|tuple|vec!|of|aslist|\w*array|matrix|mat|tensor"
    r"|u?(?:float|int)\d*+|str_?|(?!\w*multiedgeview)\w+view|dict_items|\w*graph|rbind|frame|dataframe|point|pair|city)"
)
SETTINGS = {"dtype", "nrow", "ncol", "byrow"}


class NotLiteral(Exception):
    """The text began as a literal might, but is a table after all."""


class Entry(NamedTuple):
    key: Any  # None if it has none
    value: Any
    assigned: bool = False  # by "=", as a variable is


class Call(NamedTuple):
    name: str
    arguments: list[Any]


class Bare(str):
    """A word without quotes, which may be part of a longer name."""


def parse(text: str, source: Source) -> Any:
    """The data that the text spells, or None if it is no literal.

    >>> from ..source import Options
    >>> parse("g = {'a': [('b', float('inf'))]}", Source("", Options()))
    {'graph': {'a': [('b', 'inf')]}}
    """
    head = "\n".join(
        line[:300] for line in text[:50_000].split("\n") if line.strip()[:1] not in "#%"
    )
    if not BEGINS.search("\n".join(without_code(head).split("\n", 12)[:12])):
        return None
    check_depth(bracket_depth(text))
    try:
        # Decimals stay text until they are read as weights, so that lost digits are noticed.
        data = json.loads(text, parse_float=str, parse_constant=str)
        source.is_json = True
        return data
    except json.JSONDecodeError as error:
        fault = error
    except ValueError as error:
        raise InputError("The JSON holds a number with thousands of digits.") from error
    try:
        check_tokens(sum(1 for _ in islice(TOKEN.finditer(text), MAX_TOKENS + 1)))
        return Parser(without_code(text), source).document()
    except (NotLiteral, InputError) as error:
        if LIKE_JSON.match(text):
            source.line = fault.lineno
            raise InputError(
                f"The JSON is not valid at column {fault.colno}: {fault.msg}."
            ) from None
        if isinstance(error, InputError) and re.match(
            r"\s*+(?:\w++ *+= *+)?[\[({]{2}|.*\.\w+\(", text
        ):
            raise
        source.line = 0
        return None


def without_code(text: str) -> str:
    """Of a declaration only the name stays: "int d[3][3] = {" and "vector<int> d{" are "d = {"."""
    plain = CODE.sub(lambda code: f"{name} =" if (name := code[1] or code[2]) else "", text)
    return NEXT_NAME.sub("; ", PRINTED_KEY.sub(r"\1: ", plain))


class Parser:
    def __init__(self, text: str, source: Source) -> None:
        self.source = source
        self.tokens = TOKEN.finditer(text)
        self.adds_nodes = False
        self.next, self.tight, self.line = "", False, 1
        self.take()

    def take(self) -> str:
        token, match = self.next, next(self.tokens, None)
        self.line += token == "\n"
        self.next = match[1] if match else ""
        self.tight = match is not None and match.start() == match.start(1)
        return token

    def error(self, text: str) -> InputError:
        self.source.line = self.line
        return Unaccounted(text)

    def document(self) -> Any:
        """Statements. Those without a name belong to a heading above them, or else together."""
        named: dict[Any, Any] = {}
        loose: list[Any] = []
        variables: set[Any] = set()
        target = loose
        lines = [line for line in self.lines("", split=True) if line]
        if len(lines) > 1 and is_title(lines[0]):
            lines, titled = lines[1:], True
        else:
            titled = False
        for line in lines:
            if line[0].key is None:
                target += self.statement(line, named, len(lines) > 1 and target is loose)
                continue
            for key, values, assigned in self.by_key(line):
                if key in named:
                    raise NotLiteral
                target = values if not values else loose
                named[key] = values[0] if len(values) == 1 else values
                variables |= {key} if assigned else set()
        if self.adds_nodes:  # add_edge brings in its ends, beside those of add_node
            ends = (end for edge in named.get("edges", []) if is_sequence(edge) for end in edge[:2])
            nodes = {str(v["id"] if isinstance(v, dict) else v): v for v in named["nodes"]}
            named["nodes"] = [*({str(end): end for end in ends} | nodes).values()]
        data = gathered(named, variables, loose)
        if titled:
            self.source.note("The first line was skipped as a title.")
        return data

    def statement(self, line: list[Entry], named: dict[Any, Any], is_row: bool) -> list[Any]:
        """What a line without a name adds, such as "(1, 2), (2, 3)" or G.add_edge(1, 2)."""
        values = []
        for key, value, _ in line:
            if key is not None:
                raise NotLiteral
            call = value if isinstance(value, Call) else None
            if adds := call and (ADDS_EDGE.fullmatch(call.name) or ADDS_NODE.fullmatch(call.name)):
                kind = "edges" if adds.re is ADDS_EDGE else "nodes"
                self.adds_nodes |= kind == "nodes"
                named.setdefault(kind, []).extend(self.added(value.arguments, kind, bool(adds[1])))
            elif isinstance(value, Bare) and is_row:
                raise NotLiteral
            else:
                values.append(self.plain(value))
        return values

    def added(self, arguments: list[Any], kind: str, many: bool) -> list[Any]:
        if many and len(arguments) == 1 and isinstance(arguments[0], list | tuple):
            return list(arguments[0])
        if many or not arguments:
            raise self.error("The arguments of the call are not plain data.")
        if len(arguments) > 2 and re.fullmatch(r"(adj\w*|g|graph) \d+", "{} {}".format(*arguments)):
            arguments = arguments[1:]  # addEdge(adj, 0, 1)
        extra = arguments[-1] if isinstance(arguments[-1], dict) else {}
        return [tuple(arguments) if kind == "edges" else {**extra, "id": arguments[0]}]

    def by_key(self, line: list[Entry]) -> Iterator[tuple[Any, list[Any], bool]]:
        """Each name on a line, with the values up to the next: "a: (b, 1), (c, 2)"."""
        starts = [k for k, entry in enumerate(line) if entry.key is not None]
        for start, end in zip(starts, [*starts[1:], len(line)], strict=True):
            values = [self.plain(entry.value) for entry in line[start:end] if entry.value != ""]
            if end - start == 1 and values and not line[start].assigned and is_pair(values[0]):
                values = [values] if not is_point(values[0]) else values
            yield line[start].key, values, line[start].assigned

    def lines(self, closer: str, *, split: bool) -> list[list[Entry]]:
        """The entries up to a closing bracket. A semicolon or a line's end starts a new row."""
        rows: list[list[Entry]] = [[]]
        while self.next != closer:
            if self.next == ",":
                self.take()
                while self.next == "\n":
                    self.take()
            elif self.next in (";", "\n"):
                if self.take() == ";" or split:
                    rows.append([])
            elif self.next in STOPS:
                found = quote(self.next) if self.next else "the end of the text"
                raise self.error(
                    f"The brackets do not balance: something is missing before {found}."
                )
            else:
                rows[-1].append(self.entry(split))
        self.take()
        return rows

    def entry(self, split: bool) -> Entry:
        first = self.phrase(split)
        if self.next not in SIGNS:
            return Entry(None, first)
        assigned = self.take() in ("=", ":=", "<-")
        while self.next == "\n" and (assigned or not split):
            self.take()
        value = self.phrase(split) if self.next not in STOPS else ""
        if self.next in SIGNS:  # Edges: a-b: 3
            if not isinstance(value, Bare):
                raise NotLiteral
            value = Bare(f"{value}{self.take()} {self.phrase(split)}")
        return Entry(self.key(first), value, assigned)

    def key(self, term: Any) -> Any:
        """The key in g['a'] = …, d[0][1] = … or w(a, b) = … is what the brackets hold."""
        if isinstance(term, Call):
            whole_set = term.arguments == ["G"]  # E(G)
            term = term.name if whole_set else term.arguments
            term = term[0] if isinstance(term, list) and len(term) == 1 else term
        if isinstance(term, dict):
            raise NotLiteral
        return tuple(map(self.key, term)) if isinstance(term, list | tuple) else str(term)

    def phrase(self, split: bool) -> Any:
        """The terms between two commas: one value, words that make one name, or a row."""
        terms = []
        while self.next not in STOPS or (self.next == "\n" and not split):
            if self.next == "\n":
                self.take()
            else:
                terms.append(self.term())
        if len(terms) == 1:
            return terms[0]
        if not terms:
            raise NotLiteral
        if all(isinstance(term, Bare) for term in terms):
            return Bare(" ".join(terms))
        if "for" in terms:
            raise self.error("A loop is not data.")
        if any(isinstance(term, Bare) and not re.search(r"\w", term) for term in terms):
            raise NotLiteral  # (0, 0) -- (0, 1)
        return Spaced(map(self.plain, terms))

    def term(self) -> Any:
        token = self.take()
        if token[0] in CLOSERS:
            return self.group(token)
        if token[0] in QUOTES and len(token) > 1 and token[-1] in "\"'”’":
            return re.sub(r"\\(['\"\\])", r"\1", token[1:-1])
        if token == '"':
            raise self.error("A quotation mark is never closed.")
        arguments: list[Any] = []
        if not (self.tight and self.next[:1] in CLOSERS):
            return Bare(token)
        while self.tight and self.next[:1] in CLOSERS:
            found = self.group(self.take(), is_call=True)
            arguments += [found] if isinstance(found, dict) else found
        if self.next == "." and self.tight:  # as Prolog ends a fact
            self.take()
        if not WRAPS.fullmatch(token) or (len(token) == 1 and token != "c"):
            return Call(token, arguments)
        return unwrapped(arguments)

    def group(self, opener: str, *, is_call: bool = False) -> Any:
        kind = tuple if opener[0] == "(" else list
        if len(opener) > 1:
            inner = opener[1:-1]
            cells = inner.split(",") if "," in inner else inner.split()
            if "for" in inner.split():
                raise self.error("A loop is not data.")
            words = filter(None, map(str.strip, cells))
            return kind(word[1:-1] if word[0] == "'" else leaf(word) for word in words)
        rows = [row for row in self.lines(CLOSERS[opener], split=True) if row]
        entries = [entry for row in rows for entry in row]
        keyed = [entry for entry in entries if entry.key is not None]
        mapping = {entry.key: self.plain(entry.value) for entry in keyed}
        if len(mapping) < len(keyed):
            raise self.error("A key is given twice in one pair of brackets.")
        if len(keyed) == len(entries) and (keyed or opener == "{"):
            return mapping
        table = [self.cells(row, alone=len(row) == 1) for row in rows]
        if len(rows) > 1 and not is_call and all(is_flat(row) for row in table):  # [0 1; 1 0]
            return table
        return kind([cell for row in table for cell in row] + ([mapping] if mapping else []))

    def cells(self, row: list[Entry], *, alone: bool) -> list[Any]:
        """Where a row has no commas, its spaces separate."""
        value = row[0].value
        if alone and row[0].key is None and isinstance(value, Bare | Spaced):
            return [*map(leaf, value.split())] if isinstance(value, Bare) else list(value)
        return [self.plain(entry.value) for entry in row if entry.key is None]

    def plain(self, term: Any) -> Any:
        if isinstance(term, Bare):
            return leaf(term)
        if not isinstance(term, Call):
            return term
        if ADDS_EDGE.fullmatch(term.name):
            return tuple(term.arguments)
        if not term.name.isalnum() or not term.arguments:
            raise self.error(f"{quote(term.name)} would have to be run to give its result.")
        if all(isinstance(value, str) and value[:1].isalpha() for value in term.arguments):
            raise NotLiteral  # Halle(Saale)
        return (term.name, *term.arguments)  # b(3) or A(0, 0)


class Spaced(tuple[Any, ...]):
    """Values with only spaces between them."""


def leaf(word: str) -> Any:
    if word.isdigit():
        return str(word)
    if word in ("...", "…"):
        raise Unaccounted(f"Values are missing where the text has “{word}”.")
    if word.lower() in CONSTANTS:
        return CONSTANTS[word.lower()]
    if len(word) < 40 and word.lower() != "max" and INFINITE.fullmatch(word):
        return "inf"
    return str(word).rstrip("fL") if re.fullmatch(r"\d++\.\d*+f|\d++L", word) else str(word)


def unwrapped(arguments: list[Any]) -> Any:
    """What array([[0, 1], [1, 0]], dtype=int) or c(1, 2) holds."""
    if arguments and isinstance(last := arguments[-1], dict) and len(arguments) > 1:
        keywords = {key: value for key, value in last.items() if key not in SETTINGS}
        held = unwrapped(arguments[:-1])
        if keywords == last and not isinstance(held, list | tuple):  # Graph(6, {0: [1]})
            return last
        return {"graph": held, **keywords} if keywords else held
    nested = [argument for argument in arguments if not is_flat([argument])]
    return (nested or arguments)[0] if 1 in (len(nested), len(arguments)) else arguments


def is_sequence(value: Any) -> bool:
    return isinstance(value, list | tuple)


def is_flat(row: Any) -> bool:
    return not any(isinstance(cell, list | tuple | dict) for cell in row)


def is_pair(value: Any) -> bool:
    return isinstance(value, tuple) and len(value) == 2 and is_flat(value)


def is_point(pair: tuple[Any, ...]) -> bool:
    return all(re.fullmatch(r"[-+\d.e]++", str(cell)) for cell in pair)


def is_title(line: list[Entry]) -> bool:
    return all(entry.key is None and isinstance(entry.value, Bare) for entry in line)


def gathered(named: dict[Any, Any], variables: set[Any], loose: list[Any]) -> Any:
    """The data of all statements, without settings such as n = 6, G = Graph() and G = (V, E)."""

    listed = {v for row in named.values() if is_sequence(row) for v in row if isinstance(v, str)}

    def is_setting(key: Any, value: Any) -> bool:
        if key not in variables or not isinstance(key, str):
            return value == [] and bool(re.fullmatch(r"(?i)graph|adjacency.*", str(key)))
        if is_flat([value]):
            return value in (None, "inf", *named) or (is_point((value,)) and key not in listed)
        is_whole = key.lower() in ("g", "graph") and is_sequence(value) and key not in listed
        return value == [] or (is_whole and is_flat(value) and named.keys() >= set(value))

    kept = {
        key: value for key, value in named.items() if not is_setting(key, value) and value != {}
    }
    if bool(kept) == bool(loose) or (loose and is_flat(loose)):
        raise NotLiteral
    if loose:
        return loose[0] if len(loose) == 1 else loose
    (key, value), *others = kept.items()
    says_what = re.search(f"(?i){EDGES}|{POINTS}|^e$", str(key))
    is_variable = not others and key in variables and isinstance(key, str)
    return {"graph": value} if is_variable and not says_what else kept
