"""A run as exercises on paper: its table with some cells left blank, and a few of its questions."""

import random
import re
from dataclasses import dataclass, replace
from itertools import accumulate, zip_longest

from .frames import Frame, Question, Scene
from .table import Table

MAX_VERTICES, MAX_EDGES = 40, 64  # in one drawing
MAX_WEIGHTS = 36  # more cannot all be read from a drawing
MAX_ROWS, MAX_COLUMNS = 72, 16
LEAST_LAYERS = 3  # fewer show nothing of a recurrence
BLANKS, QUESTIONS = 12, 4

CLICK = re.compile(r"(?:^|(?<=\. ))Click(?=,| (?:an?|the|one) )")  # the verb, not a vertex's name

Place = tuple[int, int]  # a row and a column


@dataclass
class Exercises:
    figures: Scene  # a frame for the opening drawing, then one for each question
    table: Table
    rows: list[int]  # those that are printed, in order
    columns: list[int]
    values: dict[Place, str]
    blanks: list[Place]  # in reading order; one without a value is an undefined entry
    questions: list[Question]
    answer: str  # the run's last sentence; empty if only its first layers are printed


def exercises(scenes: list[Scene]) -> Exercises | str:
    """From the first part that has a table; or a sentence on why there can be none."""
    scene = next((scene for scene in scenes if scene.table and scene.table.rows), None)
    if not scene or not scene.table:
        if any(scene.table for scene in scenes):
            return too_large("its run has no table to show")
        return "There is no worksheet, since this graph is settled without a table."
    table, drawn = scene.table, scene.panels[0]
    weights = sum(bool(edge.label) and not edge.kind for edge in drawn.edges.values())
    if len(drawn.vertices) > MAX_VERTICES or len(drawn.edges) > MAX_EDGES or weights > MAX_WEIGHTS:
        return too_large("its drawing could not be read on paper")
    rows = printed_rows(table, scene.frames)
    values = written(scene.frames, set(rows))
    in_use = {column for _, column in values}.union(*(table.rows[row].members for row in rows))
    if not rows or len(in_use) > MAX_COLUMNS:
        return too_large("its table would not fit on a page")
    asking = chosen_questions(scene.frames, set(rows))
    questions = [on_paper(frame.ask) for frame in asking if frame.ask]
    opening = next(frame for frame in scene.frames if frame.cells)
    views = [Frame("", opening.marks, tags=opening.tags, panels=opening.panels)]
    views += [Frame("", frame.ask.marks, panels=frame.panels) for frame in asking if frame.ask]
    figures = Scene("", scene.panels, views, legend=scene.legend, tags=scene.tags)
    places = [(row, column) for row in rows for column in sorted(in_use)]
    left_out = chosen_blanks(table, scene.frames, values, asking)
    blanks = [place for place in places if place in left_out]
    reaches_the_end = table.rows[rows[-1]].layer == max(row.layer for row in table.rows)
    answer = scene.frames[-1].say if reaches_the_end else ""
    return Exercises(figures, table, rows, sorted(in_use), values, blanks, questions, answer)


def too_large(cause: str) -> str:
    return f"This graph is too large for a worksheet: {cause}. About ten vertices work well."


def printed_rows(table: Table, frames: list[Frame]) -> list[int]:
    """The first or the last layers, as many as fit: whichever hold more different values."""
    layers: dict[int, list[int]] = {}
    for number, row in enumerate(table.rows):
        layers.setdefault(row.layer, []).append(number)

    def as_many_as_fit(sizes: list[int]) -> list[int]:
        totals = accumulate(len(layers[size]) for size in sizes)
        count = sum(total <= MAX_ROWS for total in totals)
        if count < min(LEAST_LAYERS, len(sizes)):
            return []
        return [row for size in sorted(sizes[:count]) for row in layers[size]]

    ends = as_many_as_fit(sorted(layers)), as_many_as_fit(sorted(layers, reverse=True))
    return max(ends, key=lambda rows: len(set(written(frames, set(rows)).values())))


def touched(frame: Frame, use: str) -> list[Place]:
    return [(cell.row, cell.column) for cell in frame.cells if cell.use == use]


def written(frames: list[Frame], rows: set[int]) -> dict[Place, str]:
    """The last value of each cell in these rows."""
    cells = (cell for frame in frames for cell in frame.cells)
    return {(c.row, c.column): c.value for c in cells if c.use == "write" and c.row in rows}


def chosen_questions(frames: list[Frame], rows: set[int]) -> list[Frame]:
    """One of each sort in turn, from the middle of the run on, where there is most to see."""
    sorts: dict[tuple[str, int], list[int]] = {}
    for step, frame in enumerate(frames):
        if frame.ask and not asks_for_a_given(frame, rows):
            sorts.setdefault((frame.ask.kind, not frame.writes), []).append(step)
    queues = [steps[len(steps) // 2 :] + steps[: len(steps) // 2] for steps in sorts.values()]
    in_turn = [step for turn in zip_longest(*queues) for step in turn if step is not None]
    distinct: dict[str, int] = {}
    for step in in_turn:
        if ask := frames[step].ask:
            distinct.setdefault(ask.prompt, step)
    return [frames[step] for step in sorted(list(distinct.values())[:QUESTIONS])]


def asks_for_a_given(frame: Frame, rows: set[int]) -> bool:
    """Would the number that it asks for stand in the table, of which these `rows` are printed?"""
    if not frame.ask or frame.ask.kind != "number":
        return False
    read, changed = ({row for row, _ in touched(frame, use)} for use in ("read", "write"))
    if not changed:
        return bool(read & rows)
    return bool(changed & rows) and not read <= rows  # such a cell cannot be a blank


def on_paper(ask: Question) -> Question:
    return replace(ask, prompt=CLICK.sub("Mark", ask.prompt))


def chosen_blanks(
    table: Table, frames: list[Frame], values: dict[Place, str], asking: list[Frame]
) -> set[Place]:
    """Cells that follow from others, and some that stay undefined. Alike on every download."""
    rng = random.Random(len(values))
    derived = [place for f in frames if touched(f, "read") for place in touched(f, "write")]
    quoting = [frame for frame in asking if frame.ask and frame.ask.reads]
    given = {place for frame in quoting for place in touched(frame, "read")}
    rows = {row for row, _ in values}
    for frame in frames:  # nor can a cell be worked out from rows that are not printed
        if any(row not in rows for row, _ in touched(frame, "read")):
            given.update(touched(frame, "write"))
    first = min(table.rows[row].layer for row in rows)
    asked = {place for frame in asking for place in touched(frame, "write")}
    later = [row for row in rows if table.rows[row].layer > first]
    members = [{(row, v) for v in table.rows[row].members} for row in later]
    ever_written = {column for _, column in derived}
    undefined = sorted(p for row in members for p in row - values.keys() if p[1] in ever_written)
    blanks = set(rng.sample(undefined, min(len(undefined), BLANKS // 4)))
    blanks |= values.keys() & ({*asked, *derived[-1:]} - given)  # or answers would be in print
    candidates = sorted((values.keys() & set(derived)) - given - blanks)
    # At most half, so that a blank seldom rests on another; larger entries have more to add up.
    count = min(max(BLANKS - len(blanks), 0), (len(candidates) + 1) // 2)
    candidates.sort(key=lambda place: rng.random() / (1 if values[place] == "1" else 10))
    return blanks.union(candidates[:count])
