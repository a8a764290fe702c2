"""Writing the site into a folder that may hold other things, none of which may be harmed."""

import hashlib
import json
from collections.abc import Mapping
from contextlib import suppress
from datetime import date, timedelta
from pathlib import Path

from ...graphs.errors import InputError

RECORD = "below2n-site.json"  # the files that were written, each with its digest
GRACE = timedelta(days=30)  # for which a cached page may go on asking for an earlier site's files


def fingerprint(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


class Folder:
    """A file is the site's own only while it is exactly as it was written."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.written: dict[str, str] = {}
        self.retired: dict[str, date] = {}  # those that the site no longer needs, and since when
        if (path / RECORD).exists():
            try:
                record = json.loads((path / RECORD).read_bytes())
                self.written = dict(record["files"])
                retired = dict(record.get("retired", {}))
                self.retired = {name: date.fromisoformat(day) for name, day in retired.items()}
            except (ValueError, LookupError, TypeError):
                raise self.in_the_way(RECORD) from None

    def in_the_way(self, name: str) -> InputError:
        return InputError(
            f"{self.path / name} is in the way: this command did not write it, or it has been "
            "changed since. Move it, or choose another folder. Nothing was written."
        )

    def is_inside(self, name: str) -> bool:
        """And not behind a symbolic link."""
        return (self.path / name).resolve() == self.path.resolve() / name and not Path(name).anchor

    def is_own(self, name: str) -> bool:
        file = self.path / name
        if not (self.is_inside(name) and file.is_file()):
            return False
        return fingerprint(file.read_bytes()) == self.written.get(name)

    def check(self, name: str, content: bytes | None = None) -> None:
        """That writing this file would destroy nothing."""
        file = self.path / name
        for parent in Path(name).parents:
            if (self.path / parent).exists() and not (self.path / parent).is_dir():
                raise self.in_the_way(str(parent))
        if not self.is_inside(name):
            raise self.in_the_way(name)
        same = file.is_file() and file.read_bytes() == content
        if file.exists() and not same and not self.is_own(name):
            raise self.in_the_way(name)

    def write(self, files: Mapping[str, bytes]) -> None:
        """In their order. Those of an earlier site are removed once their grace has passed."""
        if not self.is_inside(RECORD):
            raise self.in_the_way(RECORD)
        for name, content in files.items():
            self.check(name, content)
        today = date.today()
        unneeded = (name for name in self.written if name not in files and self.is_own(name))
        retired = {name: self.retired.get(name, today) for name in unneeded}
        for name, content in files.items():
            (self.path / name).parent.mkdir(parents=True, exist_ok=True)
            (self.path / name).write_bytes(content)
        for name in [name for name, day in retired.items() if today - day > GRACE]:
            del retired[name]
            (self.path / name).unlink()
            with suppress(OSError):  # it holds other files
                (self.path / name).parent.rmdir()
        digests = {name: self.written[name] for name in retired}
        digests |= {name: fingerprint(content) for name, content in files.items()}
        record = {"files": digests, "retired": {name: str(day) for name, day in retired.items()}}
        (self.path / RECORD).write_text(json.dumps(record, indent=1), encoding="utf-8")
