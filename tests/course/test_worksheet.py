"""The printed sheet: its boxes, its key, its words, and what is too large for it."""

import re
from html import escape, unescape

import networkx as nx
import pytest

from below2n.algorithms import count_perfect_matchings
from below2n.course.downloads.worksheet import worksheet
from below2n.graphs.frozen import FrozenGraph, from_gallery
from below2n.topics import registry
from below2n.topics.base.runs import Runner
from below2n.topics.base.settings import Settings
from below2n.topics.scene.exercises import exercises

from ..topics.helpers import AWKWARD

BOX = re.compile(r'<td class="blank"><sup>(\d+)</sup>(.*?)</td>')


def exercises_of(key, graph):
    return exercises(registry.named(key).scenes(graph, Settings({}), Runner()))


def pages(key, graph):
    """The student's pages and the key, without the style sheet and the script."""
    text = worksheet("Title", graph.summary, "Why?", exercises_of(key, graph))
    body = text[text.index("<header>") : text.index("</template>")]
    return body.split('<section class="answers">')


@pytest.mark.parametrize("topic", registry.ALGORITHMS, ids=lambda topic: topic.key)
def test_each_pages_own_example_gives_boxes_questions_and_a_key(topic):
    sheet, key = pages(topic.key, from_gallery(topic.example))
    empty, solved = BOX.findall(sheet), BOX.findall(key)
    assert len(empty) >= 8
    assert empty == [(str(number), "") for number in range(1, len(solved) + 1)]
    assert [number for number, value in solved if value] == [number for number, _ in empty]
    assert 2 <= sheet.count("<b>Question") == key.count("<b>Question") <= 4
    assert "click" not in sheet.lower()


def test_the_salesmans_key_agrees_with_brute_force():
    graph = from_gallery("villages")
    sheet = exercises_of("tsp", graph)
    paths = list(nx.all_simple_paths(graph.G, "a", set(graph.G) - {"a"}))
    _, key = pages("tsp", graph)
    for (row, column), (_, value) in zip(sheet.blanks, BOX.findall(key), strict=True):
        X, v = {graph.g.names[u] for u in sheet.table.rows[row].members}, graph.g.names[column]
        costs = [nx.path_weight(graph.G, p, "weight") for p in paths if (set(p), p[-1]) == (X, v)]
        assert value == str(min(costs, default="·"))
    assert "The cheapest tour costs 20" in key


@pytest.mark.parametrize("edge", ["ab", "dh", "ae", "cg", "bf"])
def test_an_entry_that_a_question_asks_for_is_left_blank(edge):
    G = from_gallery("villages").G.copy()
    G.add_edge(*edge, weight=1)
    sheet = exercises_of("tsp", FrozenGraph(G))
    names = list(G)
    asked = [re.search(r"t\[\{(.*?)\}\]\[(\w)\] hold", ask.prompt) for ask in sheet.questions]
    blanks = {(frozenset(sheet.table.rows[row].members), v) for row, v in sheet.blanks}
    printed = {frozenset(sheet.table.rows[row].members) for row in sheet.rows}
    assert any(asked)
    for entry in filter(None, asked):
        X, v = frozenset(map(names.index, entry[1].split(","))), names.index(entry[2])
        assert (X, v) in blanks or X not in printed


def test_a_long_table_is_cut_after_a_whole_layer_and_gives_no_answer_away():
    graph = from_gallery("petersen")
    sheet, key = pages("tsp", graph)
    start, *others = graph.G
    paths = nx.all_simple_paths(graph.G, start, others, cutoff=5)
    assert "|X| from 1 to 6 are printed" in sheet
    assert sheet.count("<tr class=") == 1 + len({frozenset(path) for path in paths})
    assert "no tour" not in key


@pytest.mark.parametrize("topic", registry.ALGORITHMS, ids=lambda topic: topic.key)
def test_names_stay_text(topic):
    G = nx.relabel_nodes(nx.cubical_graph(), dict(enumerate([*AWKWARD[1:], "<i>"])))
    G.name = "<i>{title}"
    graph = FrozenGraph(G)
    text = worksheet("Title", graph.summary, "Why?", exercises_of(topic.key, graph))
    assert "<i>" not in text
    assert text.count("</script>") == 1
    assert escape(graph.summary) in text


def test_the_last_layers_are_printed_where_the_first_hold_only_ones():
    graph = from_gallery("sparse")
    sheet = exercises_of("bipartite", graph)
    layers = [sheet.table.rows[row].layer for row in sheet.rows]
    assert all(sheet.table.rows[row].layer > layers[0] for row, _ in sheet.blanks)
    assert "1" not in {sheet.values[place] for place in sheet.blanks}
    assert sheet.values[sheet.blanks[-1]] == str(count_perfect_matchings(graph.G).count)


def test_a_vertex_called_click_keeps_its_name():
    graph = FrozenGraph(nx.relabel_nodes(from_gallery("villages").G, {"d": "Click"}))
    sheet = unescape(pages("tsp", graph)[0])
    assert "Mark the vertex that comes just before Click." in sheet


@pytest.mark.parametrize(
    ("key", "graph", "cause"),
    [
        ("tsp", FrozenGraph(nx.cycle_graph(41)), "too large .* drawing"),
        ("tsp", FrozenGraph(nx.cycle_graph(17)), "too large .* table"),
        ("bipartite", FrozenGraph(nx.path_graph(4)), "settled without a table"),
    ],
)
def test_a_graph_without_a_worksheet_is_told_why(key, graph, cause):
    assert re.search(cause, exercises_of(key, graph))
