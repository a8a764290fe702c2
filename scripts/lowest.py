"""Prints what `make test-lowest` installs: each requirement at its lower bound, and test tools."""

import sys
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

for line in (ROOT / "requirements.txt").read_text(encoding="utf-8").splitlines():
    if requirement := line.partition("#")[0].strip():
        versions, semicolon, marker = requirement.partition(";")
        if ">=" not in versions:
            sys.exit(f"requirements.txt gives no lower bound for {requirement}.")
        print(versions.replace(">=", "==") + semicolon + marker)

project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
print(*project["optional-dependencies"]["test"], sep="\n")
