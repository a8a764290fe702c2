"""From hand-in files to a table of marks. Every graph and every answer is checked again."""

import csv
import io
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import astuple, dataclass, fields, replace

from ...graphs.errors import InputError
from ...graphs.formats import safe_cell
from ...graphs.frozen import FrozenGraph
from ...topics.base.runs import Runner
from ..graph.editing import graph_from
from . import challenge, hand_in
from .file import Lesson
from .hand_in import File, Work

CHECK_SECONDS = 15  # for each goal
NAMED = 3  # students with the same graph; any others are only counted
# A spreadsheet would turn such a name into a number, a date or a truth value.
NOT_TEXT = re.compile(r"[\d\W_e]*\d[\d\W_e]*|true|false", re.IGNORECASE)


@dataclass
class Row:
    student: str = ""
    lesson: str = ""
    solved: str = ""
    goals_met: int | None = None
    goals: int | None = None
    right_answers: int | None = None
    answered: int | None = None
    questions: int | None = None
    same_graph_as: str = ""
    problem: str = ""
    file: str = ""

    def note(self, problem: str) -> None:
        self.problem = f"{self.problem} {problem}".strip()


COLUMNS = [field.name for field in fields(Row)]


class Marking:
    def __init__(self, lessons: Mapping[str, Lesson]) -> None:
        self.lessons = lessons
        self.by_digest = {lesson.digest: name for name, lesson in lessons.items()}
        self.unread: list[Row] = []
        self.handed_in: list[tuple[Row, dict[str, Row]]] = []  # whose it is, and a row by lesson
        self.drawn: list[tuple[Row, list[Hashable]]] = []  # each with the keys of its graph
        self.sharing: defaultdict[Hashable, list[Row]] = defaultdict(list)

    def add(self, file: File) -> None:
        try:
            content = hand_in.parse(file)
        except InputError as error:
            self.unread.append(Row(problem=str(error), file=file.name))
            return
        owner, rows = Row(content["student"], file=file.name), {}
        for given, work in content["lessons"].items():
            name = self.by_digest.get(work["digest"], given)  # the lesson's file may be renamed
            rows[name] = replace(owner, lesson=name)
            self.mark(rows[name], work)
        self.handed_in.append((owner, rows))

    def mark(self, row: Row, work: Work) -> None:
        if row.lesson not in self.lessons:
            row.note("There is no such lesson. Name its folder with --lessons.")
            return
        lesson = self.lessons[row.lesson]
        if work["digest"] not in self.by_digest:
            row.note("The lesson has changed since this was handed in. Today's version was used.")
        given = [(work["answers"].get(asked.id), asked) for asked in lesson.questions]
        row.questions, row.answered = len(given), sum(answer is not None for answer, _ in given)
        row.right_answers = sum(answer in asked.right for answer, asked in given)
        row.solved, row.goals_met, row.goals = "no", 0, len(lesson.challenge.goals)
        try:
            if "graph" in work:
                self.mark_graph(row, lesson, graph_from(work["graph"]))
        except InputError as error:
            row.note(f"The graph is damaged. {error}")

    def mark_graph(self, row: Row, lesson: Lesson, graph: FrozenGraph) -> None:
        marks = challenge.score(graph, lesson.challenge.goals, Runner(), CHECK_SECONDS)
        row.goals_met = sum(mark.met for mark in marks)
        row.solved = "yes" if row.goals_met == row.goals else "no"
        if any(mark.yours == challenge.TOO_LARGE for mark in marks):
            row.note("The graph is too large to check.")
        keys = [(row.lesson, key) for key in identities(graph)]
        for name, offered in challenge.offered(lesson.challenge).items():
            if set(identities(offered)) & set(identities(graph)):
                row.same_graph_as = (
                    "the starting graph" if name == "start" else "the model solution"
                )
                return
        self.drawn.append((row, [*keys]))
        for key in keys:
            self.sharing[key].append(row)

    def rows(self) -> Iterator[Row]:
        """Each student gets a row for every lesson that anybody has handed in."""
        for row, keys in self.drawn:
            row.same_graph_as = others(row, max((self.sharing[key] for key in keys), key=len))
        begun = {name for _, rows in self.handed_in for name in rows}
        names = Counter(owner.student for owner, _ in self.handed_in)
        for owner, rows in sorted(self.handed_in, key=lambda each: each[0].student.casefold()):
            missing = (name for name in self.lessons if name in begun and name not in rows)
            rows = rows | {name: replace(owner, lesson=name, solved="no") for name in missing}
            for row in [rows[name] for name in sorted(rows)] or [replace(owner)]:
                if names[owner.student] > 1:
                    row.note("Another file has the same name in it.")
                yield row
        yield from self.unread


def identities(graph: FrozenGraph) -> list[Hashable]:
    """Two graphs count as equal if they differ only in their names, or only in their order."""
    g = graph.g
    weighted = [(u, v, g.adj[u][v]) for u, v in g.edges()]
    named = frozenset((frozenset((g.names[u], g.names[v])), c) for u, v, c in weighted)
    return [(g.n, g.scale, tuple(weighted)), (frozenset(g.names), g.scale, named)]


def others(row: Row, sharing: list[Row]) -> str:
    named = [other.student for other in sharing[: NAMED + 1] if other is not row][:NAMED]
    more = len(sharing) - 1 - len(named)
    return "; ".join(named) + (f"; and {more} more" if more else "")


def to_csv(rows: list[Row]) -> bytes:
    """With the byte-order mark by which Excel recognises UTF-8."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(COLUMNS)
    for row in rows:
        writer.writerow(as_text(cell) if isinstance(cell, str) else cell for cell in astuple(row))
    return text.getvalue().encode("utf-8-sig", errors="replace")


def as_text(cell: str) -> str:
    """
    >>> as_text("=1+1"), as_text("007"), as_text("3-4"), as_text("Zoë 2")
    ("'=1+1", "'007", "'3-4", 'Zoë 2')
    """
    cell = "".join(" " if unicodedata.category(c) == "Cc" else c for c in cell).strip()
    return f"'{cell}" if NOT_TEXT.fullmatch(cell) else safe_cell(cell)
