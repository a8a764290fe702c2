"""The site's Python, without a browser. tests/browser/test_site.py visits what it writes."""

import base64
import gzip
import io
import json
import sys
from datetime import timedelta

import networkx as nx
import pytest
from click.testing import CliRunner
from openpyxl import Workbook

from below2n.algorithms import InputError
from below2n.algorithms.run import Budget
from below2n.course.deferring import STOPPED, Allowance
from below2n.course.graph import editing
from below2n.graphs.frozen import FrozenGraph
from below2n.hosts.command import main
from below2n.hosts.site import answers, build, executor, folder, runtime
from below2n.hosts.site.folder import RECORD, Folder
from below2n.topics.base.forms import Button
from below2n.topics.scene.packing import to_text


class Page:
    def __init__(self, *, stops=False):
        self.stops, self.previews, self.labels = stops, [], []

    def progress(self, label, share):
        self.labels.append(label)

    def preview(self, answer):
        self.previews.append(json.loads(answer))

    def wants_stop(self):
        return self.stops


def ask(question, page=None, asked=None, /, **given):
    return json.loads(
        (asked or answers.Worker({})).reply(question, json.dumps(given), page or Page())
    )


def saved(G):
    return editing.placed(FrozenGraph(nx.relabel_nodes(G, str)))["saved"]


def words(played):
    return gzip.decompress(base64.b64decode(played["player"]["scenes"])).decode()


def said(form):
    return " ".join(item.get("text") or item["label"] for item in form.get("items", []))


def contents(top):
    return {p.relative_to(top).as_posix(): p.read_bytes() for p in top.rglob("*.*")}


def command(*arguments):
    return CliRunner().invoke(main.main, ["site", *map(str, arguments)], catch_exceptions=False)


@pytest.fixture
def no_run_is_quick(monkeypatch):
    for name in ("glance", "brief"):
        monkeypatch.setattr(executor.WorkerExecutor, name, Allowance(-1))
    monkeypatch.setattr(executor, "REPORT_SECONDS", -1)


def test_the_picture_comes_before_a_long_run(no_run_is_quick):
    page = Page()
    played = ask("topic", page, key="cycle_covers", graph="petersen", settings={})["answer"][
        "played"
    ]
    assert page.labels
    assert "6 perfect matchings" not in words(page.previews[0]["played"])
    assert "6 perfect matchings" in words(played)
    assert not said(played["status"])


def test_a_stopped_run_can_be_run_again(no_run_is_quick):
    same = answers.Worker({})
    given = {"key": "cycle_covers", "graph": "petersen", "settings": {}}
    stopped = ask("topic", Page(stops=True), same, **given)["answer"]["played"]
    assert "Run again" in said(stopped["status"]) and STOPPED in words(stopped)
    assert "6 perfect matchings" in words(ask("topic", Page(), same, **given)["answer"]["played"])


def test_a_run_past_the_browsers_budget_names_the_app(monkeypatch):
    monkeypatch.setattr(executor.WorkerExecutor, "budget", Budget(states=20))
    answer = ask("topic", key="cycle_covers", graph="petersen", settings={})["answer"]
    assert "The installed app" in said(answer["played"]["status"])


def test_the_live_history_begins_with_the_graph_that_was_ready_made():
    given = {"settings": {}, "lineage": 5, "first": saved(nx.path_graph(4))}
    history = ask("live", graph=saved(nx.cycle_graph(4)), **given)["answer"]["history"]
    assert [(each["tour"], each["matchings"]) for each in history] == [("none", "1"), ("4", "2")]


@pytest.mark.parametrize(
    ("question", "given", "cause"),
    [
        ("address", {"page": "tsp", "query": {"link": "1.abc"}, "settings": {}}, "damaged"),
        ("address", {"page": "tsp", "query": {"example": "x"}, "settings": {}}, "no example"),
        ("tidy", {"graph": {"vertices": 3}, "request": 1}, "Reload the page"),
        ("of_folder", {"folder": "."}, "cannot answer"),
    ],
)
def test_bad_input_is_a_problem_in_words(question, given, cause):
    assert cause in ask(question, **given)["problem"]


def test_a_workbook_is_left_to_the_app(monkeypatch):
    book, file = Workbook(), io.BytesIO()
    book.active.append(["a", "b"])
    book.save(file)
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    content = base64.b64encode(file.getvalue()).decode()
    assert (
        ask("read", name="roads.xlsx", content=content, actions=[])["problem"]
        == answers.NEEDS_THE_APP
    )


def test_a_doubtful_file_can_be_read_the_other_way():
    given = {"name": "", "content": base64.b64encode(b"0 1 2\n1 0 3\n2 3 0").decode()}
    assert "graph" not in ask("read", **given, actions=[])["answer"]
    picked = [ask("read", **given, actions=[[f"pick {k}", k]])["answer"] for k in range(2)]
    assert [len(each["graph"]["places"]) for each in picked] == [3, 4]


def test_a_second_site_replaces_only_the_first(tmp_path, monkeypatch):
    (tmp_path / "data").mkdir()
    (tmp_path / "data" / "marks.csv").write_bytes(b"mine")
    Folder(tmp_path).write({"index.html": b"1", "data/old.json": b"1", "gone/edited.js": b"1"})
    (tmp_path / "gone" / "edited.js").write_bytes(b"mine too")
    Folder(tmp_path).write({"index.html": b"2", "data/new.json": b"2"})
    assert "data/old.json" in contents(tmp_path)  # a cached page may still ask for it
    monkeypatch.setattr(folder, "GRACE", timedelta(days=-1))
    Folder(tmp_path).write({"index.html": b"2", "data/new.json": b"2"})
    assert contents(tmp_path) | {RECORD: b""} == {
        RECORD: b"",
        "index.html": b"2",
        "data/new.json": b"2",
        "data/marks.csv": b"mine",
        "gone/edited.js": b"mine too",
    }


@pytest.mark.parametrize("theirs", ["tsp/index.html", "tsp", RECORD])
def test_nothing_is_written_over_another_file(tmp_path, theirs):
    (tmp_path / theirs).parent.mkdir(exist_ok=True)
    (tmp_path / theirs).write_bytes(b"mine")
    with pytest.raises(InputError, match="is in the way"):
        Folder(tmp_path).write({"first.js": b"", "tsp/index.html": b"site"})
    assert (tmp_path / theirs).read_bytes() == b"mine" and not (tmp_path / "first.js").exists()


def test_nothing_outside_the_folder_is_touched(tmp_path):
    site, other = tmp_path / "site", tmp_path / "other"
    Folder(other).write({"kept.txt": b"mine"})
    [digest] = Folder(other).written.values()
    site.mkdir()
    names = ["../other/kept.txt", str(other / "kept.txt"), "linked/kept.txt"]
    (site / RECORD).write_text(json.dumps({"files": dict.fromkeys(names, digest)}))
    (site / "linked").symlink_to(other)
    with pytest.raises(InputError, match="is in the way"):
        Folder(site).write({"linked/new.js": b""})
    Folder(site).write({"index.html": b""})
    assert set(contents(other)) == {"kept.txt", RECORD}


def test_the_command_refuses_bad_input_before_it_writes(tmp_path):
    site, lessons = tmp_path / "site", tmp_path / "lessons"
    lessons.mkdir()
    refusals = [
        (command(site, "--lessons", lessons), "holds no lesson"),
        (command(site, "--lessons", tmp_path / "absent"), "does not exist"),
        (command(site, "--pyodide", lessons), "pyodide.mjs is missing"),
    ]
    (lessons / "mine.toml").write_text("version = 2\ntitle = 'Mine'")
    (lessons / "index.html").write_text("mine")
    refusals += [
        (command(site, "--lessons", lessons), "mine.toml: The lesson: “step” is missing"),
        (command(lessons / "index.html"), "is a file"),
        (command(lessons), "index.html is in the way"),
    ]
    for result, cause in refusals:
        assert result.exit_code == main.BAD_INPUT and cause in result.stderr, result.stderr
    assert not site.exists()


def test_the_runtime_is_the_pinned_one():
    package = json.loads((runtime.ROOT / "package.json").read_bytes())
    assert package["devDependencies"]["pyodide"] == runtime.VERSION


def test_the_licences_go_with_the_runtime(tmp_path):
    texts = runtime.licences(tmp_path)
    assert b"Mozilla Public License Version 2.0" in texts["pyodide.txt"]
    assert b"NetworkX Developers" in texts["networkx.txt"]


@pytest.mark.slow
def test_without_pyodide_the_command_says_what_is_left_out(tmp_path, monkeypatch):
    monkeypatch.setattr(runtime, "find", lambda given: None)
    result = command(tmp_path)
    assert result.exit_code == 0 and "left out" in result.stderr and "--pyodide" in result.stderr
    names = set(contents(tmp_path))
    assert {"index.html", *(f"{page}/index.html" for page in build.PAGES)} <= names
    assert not [name for name in names if name.endswith((".wasm", ".zip"))]


def test_a_buttons_value_of_zero_reaches_the_browser():
    assert json.loads(to_text(Button("First", "pick", 0)))["value"] == 0
    assert "value" not in json.loads(to_text(Button("Reset", "order")))
