"""The files that let a browser run the project's Python: Pyodide, and one archive of sources."""

import io
import json
import sysconfig
import zipfile
from collections.abc import Iterator, Mapping
from importlib.metadata import distribution
from pathlib import Path

import networkx

from ...course.lessons.file import Lesson
from ...graphs.errors import InputError

ROOT = Path(__file__).parents[2]
VERSION = "314.0.7"  # as in package.json
HOW_TO_GET = f"`npm install pyodide@{VERSION}` puts it into node_modules/pyodide"
# Some servers do not know .mjs as JavaScript, and a browser then refuses to import it.
FILES = {
    "pyodide.mjs": "pyodide.js",
    "pyodide.asm.mjs": "pyodide.asm.js",
    "pyodide.asm.wasm": "pyodide.asm.wasm",
    "python_stdlib.zip": "python_stdlib.zip",
    "pyodide-lock.json": "pyodide-lock.json",
}
LARGE = "pyodide.asm.wasm", "python_stdlib.zip"
SOURCES = [
    *(f"{layer}/**/*.py" for layer in ("graphs", "algorithms", "topics", "course")),
    *("hosts/__init__.py", "hosts/site/*.py"),
    *("web/player/*", "web/shared/*"),  # for the downloads
]
NOTICE = """This folder holds the licences of the software that the site hands to a browser.

Pyodide {version} (https://pyodide.org) is under the Mozilla Public License 2.0: see pyodide.txt.
Its files are unchanged, except that two end in .js instead of .mjs. Its source is at
https://github.com/pyodide/pyodide.

Pyodide contains Python, which is under the Python Software Foundation's licence:
https://docs.python.org/3/license.html.

NetworkX {networkx} (https://networkx.org) is under the BSD licence in networkx.txt.
"""


def find(given: Path | None) -> Path | None:
    """The folder of the npm package: the given one, or where npm has put it."""
    if given is None:
        places = (top / "node_modules" / "pyodide" for top in (ROOT, Path.cwd()))
        given = next((place for place in places if place.is_dir()), None)
    if given and (missing := [name for name in FILES if not (given / name).is_file()]):
        raise InputError(
            f"{given} does not hold Pyodide {VERSION}: {missing[0]} is missing. {HOW_TO_GET}."
        )
    return given


def version_in(folder: Path) -> str:
    try:
        return str(json.loads((folder / "package.json").read_bytes())["version"])
    except (OSError, ValueError, LookupError, TypeError):
        return VERSION  # a copy of the five files alone


def interpreter(folder: Path) -> dict[str, bytes]:
    return {name: (folder / source).read_bytes() for source, name in FILES.items()}


def licences(folder: Path) -> dict[str, bytes]:
    installed = distribution("networkx")
    own = next(file for file in installed.files or [] if file.name.startswith("LICENSE"))
    notice = NOTICE.format(version=version_in(folder), networkx=installed.version)
    texts = {
        "README.txt": notice.encode(),
        "pyodide.txt": (ROOT / "web" / "site" / "MPL-2.0.txt").read_bytes(),  # npm's has none
        "networkx.txt": own.read_binary(),
    }
    python = Path(sysconfig.get_path("stdlib"), "LICENSE.txt")
    return texts | ({"python.txt": python.read_bytes()} if python.is_file() else {})


def sources(lessons: Mapping[str, Lesson]) -> Iterator[tuple[str, bytes]]:
    library = Path(networkx.__file__).parent
    for path in sorted(library.rglob("*.py")):
        name = path.relative_to(library.parent)
        if "tests" not in name.parts:
            yield name.as_posix(), path.read_bytes()
    for pattern in SOURCES:
        for path in sorted(ROOT.glob(pattern)):
            if path.is_file():
                yield f"below2n/{path.relative_to(ROOT).as_posix()}", path.read_bytes()
    yield "lessons/names.json", json.dumps(list(lessons)).encode()
    for number, lesson in enumerate(lessons.values()):
        yield f"lessons/{number}.toml", lesson.source


def archive(lessons: Mapping[str, Lesson]) -> bytes:
    """The same sources give the same bytes, so a browser's copy stays good."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as zipped:
        for name, source in sources(lessons):
            zipped.writestr(zipfile.ZipInfo(name), source, zipfile.ZIP_DEFLATED)
    return content.getvalue()
