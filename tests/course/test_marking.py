"""`below2n mark`. hand_in_version_1.json is as the browser writes it, and must always open."""

import csv
import json
import zipfile
from pathlib import Path

import pytest

from ..test_cli import run

LESSON = """version = 3
title = "Squares"
graph = "cycle-4"
[[step]]
text = "Look."
picture = "tsp"
question = { ask = "What does the tour cost?", answer = 4 }
[challenge]
text = "Make the tour cost 10."
goals = { vertices = 4, cost = 10 }
solution = "a b 1\\nb c 2\\nc d 3\\nd a 4"
"""
STORED = Path(__file__).with_name("hand_in_version_1.json").read_text(encoding="utf-8")


def hand_in(student, weights=None, **changes):
    content = json.loads(STORED) | {"student": student}
    content["lessons"]["squares"] |= changes
    if weights:
        content["lessons"]["squares"]["graph"]["weights"] = [*map(str, weights)]
    return json.dumps(content, ensure_ascii=False).encode()


@pytest.fixture
def marks(tmp_path):
    def marks(files, lesson=LESSON):
        (tmp_path / "squares.toml").write_text(lesson, encoding="utf-8")
        with zipfile.ZipFile(tmp_path / "class.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            for name, data in files.items():
                archive.writestr(name, data)
        out = tmp_path / "marks.csv"
        result = run(f"mark {tmp_path / 'class.zip'} --lessons {tmp_path} --out {out}")
        assert result.exit_code == 0, result.stderr
        assert out.read_bytes().startswith(b"\xef\xbb\xbf")
        rows = csv.DictReader(out.read_text(encoding="utf-8-sig").splitlines())
        return {row["file"].removeprefix("class.zip/"): row for row in rows}

    return marks


def test_a_version_1_file_is_marked(marks):
    row = marks({"a": STORED})["a"]
    assert [*row.values()][:-1] == ["Zoë", "squares", "yes", "2", "2", "1", "1", "1", "", ""]


def test_no_tick_is_trusted(marks):
    rows = marks({"a": hand_in("A", [1, 1, 1, 1]), "b": hand_in("B", solved=False, answers={})})
    assert (rows["a"]["solved"], rows["a"]["goals_met"]) == ("no", "1")
    assert (rows["b"]["solved"], rows["b"]["answered"]) == ("yes", "0")


def test_equal_graphs_are_pointed_out(marks):
    files = {"a": hand_in("A"), "b": hand_in("B"), "c": hand_in("C", [1, 4, 2, 3])}
    rows = marks(files | {"d": hand_in("D", [1, 1, 1, 7])})
    assert [rows[name]["same_graph_as"] for name in "abcd"] == ["B", "A", "the model solution", ""]


def test_a_bad_file_gets_its_cause_and_stops_nothing(marks):
    causes = {
        STORED[:90]: "cut short",
        STORED + " " * 10**6: "too large",
        "%PDF-1.7": "not a hand-in",
        "": "empty",
        STORED.replace('"version": 1', '"version": 2'): "newer release",
        STORED.replace('"answers"', '"other"'): "damaged",
        hand_in("A", ["x", 1, 1, 1]): "The graph is damaged",
    }
    rows = marks({str(i): data for i, data in enumerate(causes)} | {"good": hand_in("B")})
    for i, cause in enumerate(causes.values()):
        assert cause in rows[str(i)]["problem"]
    assert rows["good"]["solved"] == "yes"


def test_a_lesson_that_has_changed_is_named(marks):
    row = marks({"a": STORED}, LESSON.replace("cost = 10", "cost = 11"))["a"]
    assert row["solved"] == "no" and "has changed" in row["problem"]


@pytest.mark.parametrize(
    ("name", "cell"),
    [("=1+1", "'=1+1"), ("007", "'007"), ('山田, "A"; שרה', '山田, "A"; שרה'), ("a\nb", "a b")],
)
def test_a_name_stays_text(marks, name, cell):
    assert marks({"a": hand_in(name)})["a"]["student"] == cell
