"""The files that let a browser run the project's Python: Pyodide, and one archive of sources."""

import io
import json
import sysconfig
import zipfile
from collections.abc import Iterator, Mapping
from importlib.metadata import distribution
from pathlib import Path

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
    *("topics/*/written.md", "hosts/__init__.py", "hosts/site/*.py"),
    *("web/player/*", "web/shared/*"),  # for the downloads
]
# The packages in the archive, each with the name under which it is imported.
PACKAGES = {
    "networkx": "networkx",
    "markdown-it-py": "markdown_it",
    "mdit-py-plugins": "mdit_py_plugins",
    "mdurl": "mdurl",
    "latex2mathml": "latex2mathml",
}
NOTICE = """This folder holds the licences of the software that the site hands to a browser.

Pyodide {version} (https://pyodide.org) is under the Mozilla Public License 2.0: see pyodide.txt.
Its files are unchanged, except that two end in .js instead of .mjs. Its source is at
https://github.com/pyodide/pyodide.

Pyodide contains Python, which is under the Python Software Foundation's licence:
https://docs.python.org/3/license.html.

These Python packages are included. The licence of each is in the file that has its name:
{packages}.
The table of symbols in latex2mathml is by Günter Milde, under the LaTeX Project Public License 1.3.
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
    packages = ", ".join(f"{name} {distribution(name).version}" for name in PACKAGES)
    texts = {
        "README.txt": NOTICE.format(version=version_in(folder), packages=packages).encode(),
        "pyodide.txt": (ROOT / "web" / "site" / "MPL-2.0.txt").read_bytes(),  # npm's has none
        **{f"{name}.txt": licence_of(name) for name in PACKAGES},
    }
    python = Path(sysconfig.get_path("stdlib"), "LICENSE.txt")
    return texts | ({"python.txt": python.read_bytes()} if python.is_file() else {})


def licence_of(name: str) -> bytes:
    """A package without a licence file names its licence and its author in its metadata."""
    files = sorted(distribution(name).files or [])
    own = [file for file in files if file.name.startswith("LICENSE")]
    own = own or [file for file in files if file.name == "METADATA"]
    return b"\n\n".join(file.read_binary() for file in own)


def package_files(name: str) -> Iterator[tuple[str, bytes]]:
    """The metadata goes too, because a package may look up its own version there."""
    for file in sorted(distribution(name).files or []):
        inside = file.parts[0] == PACKAGES[name] and "tests" not in file.parts
        if (inside and file.suffix in (".py", ".txt")) or file.name == "METADATA":
            yield file.as_posix(), file.read_binary()


def sources(lessons: Mapping[str, Lesson]) -> Iterator[tuple[str, bytes]]:
    for name in PACKAGES:
        yield from package_files(name)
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
