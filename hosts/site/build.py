"""All the files of the site: a page for each address, shared scripts, and the ready answers."""

import html
import json
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from ...course.downloads import bundle
from ...course.graph import choosing, editing, live
from ...course.lessons.file import Lesson, parse
from ...course.lessons.progress import LESSON, OLD_SCREEN, SCREEN
from ...course.pages import PAGES
from ...graphs import linkformat
from ...graphs.errors import InputError
from ...graphs.formats import native
from ...graphs.frozen import from_gallery
from ...graphs.gallery import GALLERY
from ...topics.base.topic import as_it_is
from ...topics.registry import TOPICS
from ...topics.scene.packing import to_text
from . import runtime
from .course import Course, Values, settings_read
from .folder import fingerprint
from .messages import Catalogue, Runtime, SiteTopic

ELSEWHERE = "growth", "verify"  # they need compiled code
COMPONENTS = [
    *("player/player", "player/still", "player/save-run", "lessons/bar", "shared/glossary"),
    *("shared/link", "editor/mount", "editor/live-mount", "editor/gallery"),
]
ICON = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2">
<path d="M1 0l1 1-1 1-1-1z" fill="#0b62b8"/></svg>
"""
PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
  content="default-src 'self' 'unsafe-inline' 'unsafe-eval' blob: data:">
<title>{title} · Below 2ⁿ</title>
<link rel="icon" href="{top}{icon}">
<link rel="stylesheet" href="{top}{styles}">
<script type="module" src="{top}{script}"></script>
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


def read_lessons(own: Path | None) -> dict[str, Lesson]:
    """Those that ship, and then the lecturer's, which replace any of the same name."""
    paths = sorted((runtime.ROOT / "lessons").glob("*.toml"))
    if own:
        if not (theirs := sorted(own.glob("*.toml"))):
            raise InputError(f"{own} holds no lesson: no file's name ends in .toml.")
        paths += theirs
    lessons = {}
    for path in paths:
        try:
            lessons[path.stem] = parse(path.read_bytes())
        except InputError as error:
            raise InputError(f"{path}: {error}") from None
    return lessons


def topic_question(key: str, example: str) -> Question:
    return Question("topic", {"key": key, "graph": example, "settings": {}})


def screen_question(settings: Values) -> Question:
    return Question("screen", {"settings": settings})


def step_question(lesson: str, screen: int) -> Question:
    return Question("step", {"lesson": lesson, "screen": screen, "settings": {}})


def live_question(settings: Values) -> Question:
    return Question("live", {"graph": choosing.EXAMPLE, "settings": settings})


def examples_of(key: str) -> list[str]:
    """The Graph page hands its own example to every topic."""
    return [*filter(None, [TOPICS[key].example, TOPICS[key].first_example]), choosing.EXAMPLE]


def questions(lessons: Mapping[str, Lesson]) -> Iterator[Question]:
    """Those that are answered beforehand."""
    yield from (Question(name, {}) for name in ("start", "background", "graph_page"))
    yield from (Question("example", {"key": key}) for key in GALLERY)
    yield live_question({})
    first = from_gallery(choosing.EXAMPLE).g.names[0]
    yield from (live_question({live.START: first, live.VIEW: view}) for view in live.VIEWS)
    yield from (topic_question(key, example) for key in TOPICS for example in examples_of(key))
    for name, lesson in lessons.items():
        yield screen_question({LESSON: name})
        for screen in range(len(lesson.steps) + 1):
            yield from (
                screen_question({LESSON: name, key: screen}) for key in (SCREEN, OLD_SCREEN)
            )
        yield from (step_question(name, screen) for screen in range(len(lesson.steps)))


def opening(page: str, first_lesson: str) -> tuple[list[str], list[Question]]:
    """The components and answers of a page's first picture, which it fetches all at once."""
    if page in TOPICS:
        return ["player/player"], [topic_question(page, TOPICS[page].example)]
    return {
        "start": (["player/still"], [Question("start", {})]),
        "background": (["player/still"], [Question("background", {})]),
        "graph": (["editor/mount"], [Question("graph_page", {})]),
        "lessons": (
            ["player/player", "lessons/bar"],
            [screen_question({LESSON: first_lesson}), step_question(first_lesson, 0)],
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
            first_lesson=next(iter(lessons)),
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
        course, addresses = Course(self.lessons), {}
        asked = {question.key: question for question in questions(self.lessons)}
        for done, (key, question) in enumerate(asked.items()):
            report(done, len(asked))
            addresses[key] = self.add(
                f"data/{question.name}.json", to_text(course.answer(*question))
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
        components, asked = opening(page, self.catalogue.first_lesson)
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
    return SiteTopic(
        title=topic.title,
        pitch=topic.pitch,
        example=topic.example,
        first_example=topic.first_example or topic.example,
        settings=settings_read(topic),
        upgrades=topic.upgrade is not as_it_is,
    )
