"""`below2n mark` on 30 and on 300 hand-ins of all the lessons, each with graphs of its own.

Run with `python -m benchmarks.marking`. It measures processor time, after a first run.
"""

import json
import sys
import time
from random import Random

import networkx as nx

from below2n.course.graph.editing import placed
from below2n.course.lessons import hand_in, marking
from below2n.course.lessons.file import Lesson
from below2n.course.lessons.folders import read_lessons
from below2n.graphs.frozen import FrozenGraph

MOST_RATIO = 12


def work(lesson: Lesson, rng: Random) -> hand_in.Work:
    """The model solution with one edge more, so that few students share a graph."""
    G = (lesson.challenge.solution or lesson.challenge.start).G.copy()
    G.add_edge(*rng.choice(sorted(nx.non_edges(G))), weight=rng.randint(1, 99))
    answers = {question.id: question.right[0] for question in lesson.questions}
    graph = placed(FrozenGraph(G))["saved"]
    return hand_in.Work(digest=lesson.digest, screen="0", solved=True, answers=answers, graph=graph)


def seconds(count: int) -> float:
    lessons, files, rng = read_lessons(None)[0], [], Random(count)
    for student in map(str, range(count)):
        done = {name: work(lesson, rng) for name, lesson in lessons.items()}
        content = hand_in.HandIn(format=hand_in.FORMAT, version=1, student=student, lessons=done)
        files.append(hand_in.File(student, json.dumps(content).encode()))
    began, marks = time.process_time(), marking.Marking(lessons)
    for file in files:
        marks.add(file)
    rows = list(marks.rows())
    assert len(rows) == count * len(lessons) and not any(row.problem for row in rows)
    return time.process_time() - began


def main() -> None:
    seconds(10)
    few, many = seconds(30), seconds(300)
    print(f"30 hand-ins: {few:.2f} s. 300 hand-ins: {many:.2f} s. Ratio: {many / few:.1f}.")
    if many > MOST_RATIO * few:
        sys.exit(f"The ratio is above {MOST_RATIO}.")


if __name__ == "__main__":
    main()
