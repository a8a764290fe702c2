"""Any bytes give a graph that keeps the conventions, or the reader's own error.

For a long run: BELOW2N_FUZZ_EXAMPLES=20000 pytest tests/formats/test_fuzzing.py
"""

import io
import json
import math
import os
import re
import zipfile

from hypothesis import given, settings
from hypothesis import strategies as st

from below2n.graphs.formats import Options, Reading, attempt, native

from .samples import NAMED, NUMBERED, OTHERS
from .test_tables import ADJACENCY_LISTS, EDGE_LISTS, MATRICES, workbook
from .test_typed import FOLDER, ROWS

fuzz = settings(max_examples=int(os.environ.get("BELOW2N_FUZZ_EXAMPLES", "100")))

FILES = NAMED | NUMBERED | OTHERS
TABLES = [text.replace(" / ", "\n") for text, _, _ in EDGE_LISTS + ADJACENCY_LISTS + MATRICES]
TABLES += [(FOLDER / name).read_text(encoding="utf-8") for name in ROWS]
BOOK = workbook(Edges=[["from", "to", "cost"], ["a", "b", 2], ["b", "c", 3.5]])
PIECES = [
    *"\n\t ,;:-|\"'#%[]{}()<>=&\\/.01a²٣\0",
    *("", "-1", "501", "1e308", "1e-999", "9" * 500, "nan", "inf", "null", "[]", "{}", "\\ud800"),
]
options = st.just(Options()) | st.builds(
    Options,
    layout=st.sampled_from([None, "edges", "matrix", "neighbours", "points", "latlon"]),
    no_edge=st.sampled_from([None, None, "-1", "inf"]),
    weight=st.sampled_from([None, None, "none", "1", "cost"]),
    source=st.sampled_from([None, None, "3"]),
    encoding=st.sampled_from([None, None, None, "utf-16", "hex", "idna", "utf-7"]),
    sheet=st.none(),
    target=st.none(),
    graph=st.sampled_from([None, None, 2]),
)


def mutated(text, rng):
    """The text with a few of its words replaced, doubled or swapped, and perhaps cut short."""
    words = re.findall(r"\w+|\W", text)
    for _ in range(rng.randint(1, 4)):
        k = rng.randrange(len(words))
        words[k] = rng.choice(
            [rng.choice(PIECES), rng.choice(words), words[k] + rng.choice(PIECES)]
        )
    return "".join(words[: rng.randrange(len(words))] if rng.random() < 0.1 else words)


def check(data, name="", corrections=None):
    found = attempt(data, name, corrections or Options())
    if not isinstance(found, Reading):
        assert 0 < len(str(found.error).encode()) < 2000
        return
    G = found.graph
    assert all(type(name) is str and name.strip() for name in G)
    assert all(u != v and math.isfinite(w) for u, v, w in G.edges(data="weight"))
    saved = json.dumps(native.to_dict(G), ensure_ascii=False, allow_nan=False).encode()
    assert list(native.from_dict(json.loads(saved))) == list(G)


@fuzz
@given(st.binary(), st.sampled_from(["", *FILES]))
def test_any_bytes(data, name):
    check(data, name)


@fuzz
@given(st.lists(st.sampled_from(PIECES)), st.sampled_from(["", *FILES]), options)
def test_any_punctuation(pieces, name, corrections):
    check("".join(pieces).encode(), name, corrections)


@fuzz
@given(st.randoms(use_true_random=True), options)
def test_mutated_files(rng, corrections):
    for name, text in FILES.items():
        check(mutated(text, rng).encode(), name, corrections)
    for text in rng.sample(TABLES, 15):
        check(mutated(text, rng).encode(), "", corrections)


@settings(max_examples=fuzz.max_examples // 4)
@given(st.randoms(use_true_random=True))
def test_mutated_workbooks(rng):
    book, out = zipfile.ZipFile(io.BytesIO(BOOK)), io.BytesIO()
    damaged = rng.choice([*book.namelist(), *["xl/worksheets/sheet1.xml"] * 8])
    with zipfile.ZipFile(out, "w") as archive:
        for name in book.namelist():
            part = book.read(name).decode()
            archive.writestr(name, mutated(part, rng) if name == damaged else part)
    check(out.getvalue())
    flipped = bytearray(BOOK)
    flipped[rng.randrange(len(BOOK))] = rng.randrange(256)
    check(bytes(flipped))
