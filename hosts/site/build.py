"""All the files of the site: a page for each address, shared scripts, and the ready answers."""

import html
import json
from collections.abc import Callable, Iterator, Mapping
from itertools import product
from pathlib import Path
from typing import NamedTuple

from ...course import migration
from ...course.deferring import Executor
from ...course.downloads import bundle
from ...course.graph import choosing, editing, live
from ...course.lessons import challenge, progress
from ...course.lessons.file import Lesson
from ...course.pages import PAGES
from ...course.presentation import among, read_by_topic
from ...graphs import linkformat
from ...graphs.formats import native
from ...graphs.frozen import from_gallery
from ...graphs.gallery import GALLERY
from ...graphs.generators import FAMILIES
from ...topics.base.forms import Form, Select
from ...topics.base.settings import Settings
from ...topics.registry import TOPICS
from ...topics.scene.packing import to_text
from . import runtime
from .answers import Answers, Values
from .folder import fingerprint
from .messages import Catalogue, Runtime, SiteTopic

ELSEWHERE = "growth", "verify"  # they need compiled code
COMPONENTS = [
    *("player/player", "player/still", "player/save-run", "lessons/bar", "shared/glossary"),
    *("shared/link", "editor/mount", "editor/live-mount", "editor/gallery", "editor/picture"),
]
ICON = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2">
<path d="M1 0l1 1-1 1-1-1z" fill="#0b62b8"/></svg>
"""
# A cached page may name a script that has since been replaced, and then reloads itself, once.
PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
  content="default-src 'self' 'unsafe-inline' 'unsafe-eval' blob: data:">
<title>{title} · Below 2ⁿ</title>
<link rel="icon" href="{top}{icon}">
<link rel="stylesheet" href="{top}{styles}">
<script type="module" src="{top}{script}"
  onerror="performance.getEntriesByType('navigation')[0].type == 'reload' || location.reload()"
></script>
{early}
<body>
<p class="unstarted">Below 2ⁿ has not started. It needs JavaScript, and a web server: to try it on
your own computer, run <code>python -m http.server --bind 127.0.0.1</code> in its folder.</p>
</body>
</html>
"""


class Question(NamedTuple):
    name: str
    arguments: Values

    @property
    def key(self) -> str:
        """As `canonical` in web/site/answers.js writes it."""
        return json.dumps(self, sort_keys=True, separators=(",", ":"), ensure_ascii=False)


def topic_question(key: str, example: str, settings: Values | None = None) -> Question:
    return Question("topic", {"key": key, "graph": example, "settings": settings or {}})


def screen_questions(name: str, lesson: Lesson, screen: str) -> Iterator[Question]:
    place: Values = {"lesson": name, "screen": screen}
    yield Question("screen", place)
    if lesson.screens[screen]:
        yield Question("step", place | {"settings": {}})
        return
    for graph, shared in product(challenge.offered(lesson.challenge), [False, True]):
        yield Question("challenge", {"lesson": name, "graph": graph, "shared": shared})


def live_question(settings: Values) -> Question:
    return Question("live", {"graph": choosing.EXAMPLE, "settings": settings})


def examples_of(key: str) -> list[str]:
    """The Graph page hands its own example to every topic."""
    return [
        TOPICS[key].example,
        migration.FIRST_EXAMPLES.get(key, choosing.EXAMPLE),
        choosing.EXAMPLE,
    ]


def questions(lessons: Mapping[str, Lesson]) -> Iterator[Question]:
    """Those that are answered beforehand."""
    yield from (Question(name, {}) for name in ("start", "background", "graph_page"))
    yield from (Question("examples", {"family": key}) for key in GALLERY)
    yield Question("generator", {"settings": {}})
    yield from (Question("generator", {"settings": {choosing.FAMILY: key}}) for key in FAMILIES)
    yield live_question({})
    first = from_gallery(choosing.EXAMPLE).g.names[0]
    yield from (live_question({live.START: first, live.VIEW: view}) for view in live.OFFERED)
    for key, topic in TOPICS.items():
        for_old_links = among(migration.OLD_DEFAULTS, topic.settings)
        for example, settings in product(examples_of(key), [{}, for_old_links]):
            yield topic_question(key, example, settings)
    for name, lesson in lessons.items():
        for screen in lesson.screens:
            yield from screen_questions(name, lesson, screen)


def opening(page: str, lessons: Mapping[str, Lesson]) -> tuple[list[str], list[Question]]:
    """The components and answers of a page's first picture, which it fetches all at once."""
    if page in TOPICS:
        return ["player/player"], [topic_question(page, TOPICS[page].example)]
    name, lesson = next(iter(lessons.items()))
    return {
        "start": (["player/still"], [Question("start", {})]),
        "background": (["player/still"], [Question("background", {})]),
        "graph": (["editor/mount"], [Question("graph_page", {})]),
        "lessons": (
            ["player/player", "lessons/bar"],
            [*screen_questions(name, lesson, next(iter(lesson.screens)))],
        ),
    }.get(page, ([], []))


class Site:
    """`files` has the pages last, so that none is uploaded before what it needs."""

    def __init__(
        self,
        lessons: Mapping[str, Lesson],
        pyodide: Path | None,
        report: Callable[[int, int], None] = lambda done, total: None,
    ) -> None:
        self.files: dict[str, bytes] = {}
        self.lessons = lessons
        self.catalogue = Catalogue(
            pages={page: title for page, title in PAGES.items() if page not in ELSEWHERE},
            elsewhere={page: PAGES[page] for page in ELSEWHERE},
            topics={key: site_topic(key) for key in TOPICS},
            lessons=progress.listed(lessons),
            migration=migration.MigrationData(
                migration.OLD_DEFAULTS,
                migration.OLD_EXAMPLES,
                migration.FIRST_EXAMPLES,
                {name: lesson.first_screens for name, lesson in lessons.items()},
            ),
            examples={
                example: editing.placed(from_gallery(example))["saved"]
                for key in TOPICS
                for example in examples_of(key)
            },
            scripts={name: self.component(name) for name in COMPONENTS},
            answers=self.answers(report),
            limits=editing.LIMITS,
            link_header={"format": native.FORMAT, "version": native.VERSION},
            link_limit=linkformat.MAX_LENGTH,
            runtime=self.runtime(pyodide) if pyodide else None,
        )
        script = f"{bundle.script('site/site')}\nopenSite({to_text(self.catalogue)});\n"
        self.script = self.add("assets/site.js", script)
        self.styles = self.add(
            "assets/site.css", bundle.styles("site/site").replace(":host", ":root")
        )
        self.icon = self.add("assets/icon.svg", ICON)
        for page in PAGES:
            self.files[f"{page}/index.html"] = self.page(page, "../")
        self.files["index.html"] = self.page("start", "")

    def add(self, name: str, content: str | bytes) -> str:
        """Under a name that changes with the content, so that no cache can mix two sites."""
        data = content.encode() if isinstance(content, str) else content
        stem, _, suffix = name.rpartition(".")
        address = f"{stem}-{fingerprint(data)[:12]}.{suffix}"
        self.files[address] = data
        return address

    def component(self, name: str) -> str:
        styles = f"export const styles = {json.dumps(bundle.styles(name))};\n"
        return self.add(f"assets/{name.replace('/', '-')}.js", bundle.script(name) + styles)

    def answers(self, report: Callable[[int, int], None]) -> dict[str, str]:
        answers, addresses = Answers(self.lessons, Executor()), {}
        asked = {question.key: question for question in questions(self.lessons)}
        for done, (key, question) in enumerate(asked.items()):
            report(done, len(asked))
            addresses[key] = self.add(
                f"data/{question.name}.json", to_text(answers.answer(*question))
            )
        return addresses

    def runtime(self, pyodide: Path) -> Runtime:
        files = runtime.interpreter(pyodide)
        folder = f"pyodide-{fingerprint(b''.join(files.values()))[:12]}/"
        self.files |= {folder + name: content for name, content in files.items()}
        self.files |= {f"licences/{name}": text for name, text in runtime.licences(pyodide).items()}
        archive = self.add("assets/python.zip", runtime.archive(self.lessons))
        large = [*(folder + name for name in runtime.LARGE), archive]
        worker = self.add("assets/worker.js", bundle.script("site/worker"))
        return Runtime(folder, worker, archive, {name: len(self.files[name]) for name in large})

    def page(self, page: str, top: str) -> bytes:
        components, asked = opening(page, self.lessons)
        scripts = (self.catalogue.scripts[name] for name in components)
        answers = filter(None, (self.catalogue.answers.get(question.key) for question in asked))
        early = [f'<link rel="modulepreload" href="{top}{name}">' for name in scripts]
        early += [f'<link rel="preload" as="fetch" crossorigin href="{top}{a}">' for a in answers]
        return PAGE.format(
            title=html.escape(PAGES[page]),
            top=top,
            icon=self.icon,
            styles=self.styles,
            script=self.script,
            early="\n".join(early),
        ).encode()


def site_topic(key: str) -> SiteTopic:
    topic = TOPICS[key]
    menu = topic.menu(from_gallery(topic.example), Settings()) if topic.menu else Form()
    in_menu = (item.key for item in menu.walk() if isinstance(item, Select))
    settings = sorted({*read_by_topic(topic), *in_menu})
    return SiteTopic(topic.title, topic.pitch, topic.example, settings)
