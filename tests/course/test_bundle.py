"""A component's modules are joined into one scope, so a name that two of them declare breaks it."""

import subprocess

import pytest

from below2n.course.downloads import bundle

MODULES = [path.relative_to(bundle.WEB).as_posix()[:-3] for path in bundle.WEB.glob("*/*.js")]
COMPONENTS = [name for name in MODULES if "export default" in bundle.script(name)]


@pytest.mark.parametrize(
    "names", [*zip(COMPONENTS), ("player/player", "player/cell")], ids="+".join
)
def test_the_joined_script_parses(names):
    script = "\n".join(map(bundle.script, names))
    command = ["node", "--check", "--input-type=module"]
    done = subprocess.run(command, input=script, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == 0, done.stderr


def test_only_what_is_there_for_readers_is_left_out():
    source = (
        '// a\n/** b\n * c */\nclass A {\n\n  /** @type {string} */ url = "http://a"; // d\n}\n'
    )
    assert bundle.FOR_READERS.sub("", source) == 'class A {\nurl = "http://a"; // d\n}\n'
