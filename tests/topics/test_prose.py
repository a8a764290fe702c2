"""Markdown with mathematics, which may come from a stranger."""

import io
import subprocess
import sys
import zipfile
from html.parser import HTMLParser

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from below2n.hosts.site import runtime
from below2n.topics.scene import prose
from below2n.topics.scene.prose import to_html, to_inline_html


class Read(HTMLParser):
    def __init__(self, markdown):
        super().__init__()
        self.tags, self.attributes, self.text = [], [], ""
        self.feed(to_html(markdown))

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.attributes += attributes

    def handle_data(self, text):
        self.text += text


def test_a_formula_becomes_mathml():
    assert "<msup><mn>2</mn><mi>n</mi></msup>" in to_html("All $2^n$ sets")
    assert Read(r"$\alpha \le \binom{n}{k}$").text == "α≤(nk)"
    assert ("display", "inline") in Read("a $x$ b").attributes
    for displayed in ("a $$x$$ b", "$$\nx\n$$"):
        assert ("display", "block") in Read(displayed).attributes


@pytest.mark.parametrize("text", ["It costs $5 or $6.", "<b>x</b>", "<!-- x -->", "O*(2ⁿ), O*(3ⁿ)"])
def test_text_stays_as_typed(text):
    assert (Read(text).tags, Read(text).text) == (["p"], text)


def test_a_label_starts_no_block():
    assert to_inline_html("> 5 *sets*") == "&gt; 5 <em>sets</em>"


def test_markup_in_a_formula_stays_text():
    read = Read(r"$\text{<b>&lt;}$")
    assert read.text == "<b>&lt;" and "b" not in read.tags
    for command in (r"\href{javascript:x}{a}", r"\style{color:red}{a}", r"\class{primary}{a}"):
        assert Read(f"${command}$").attributes == [("display", "inline")]
        assert Read(f"${command}$").text == "a"


@pytest.mark.parametrize("address", ["javascript:x", "data:text/html,x", "//a.org", "/x", "#x", ""])
def test_only_web_addresses_are_links(address):
    assert not Read(f"[a]({address}) <{address}>").attributes
    assert ("href", "https://a.org/?b&c") in Read("[a](https://a.org/?b&c)").attributes


def test_an_image_is_not_fetched():
    assert Read("![a](https://a.org/a.png)").tags == ["p", "a"]


@pytest.mark.parametrize(
    ("tex", "cause"),
    [
        (r"\alpah", r"there is no command \alpah"),
        (r"\frac{a}", "cannot be shown"),
        ("2^{n", "braces"),
        ("x^", "not valid TeX"),
        (r"\def\a{\a\a}\a", r"\def is not supported"),
        ("{" * 900 + "}" * 900, "cannot be shown"),
        ("x" * 2001, "more than 2000"),
    ],
    ids=lambda value: value[:12],
)
def test_a_bad_formula_is_shown_as_typed_with_the_cause(tex, cause):
    read = Read(f"Before ${tex}$ after")
    assert ("class", "bad-formula") in read.attributes
    assert tex in read.text and cause in read.text and read.text.endswith("after")


PIECES = ["$", "$$", "{", "}", "\\text{", "\\href{", "\\unicode{", "\\hspace{", "3c", "<img src=x>"]
PIECES += ['"', "[a](", ")", "![", "javascript:", "&#x3c;", "^", "\\left", "\\operatorname{", "\n"]


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=10).map("".join))
def test_any_text_gives_only_allowed_markup(text):
    read = Read(f"${text}$ {text}")
    assert set(read.tags) <= {"p", "a", "span", "code", "br", "mrow", *prose.ELEMENTS}
    assert {key for key, _ in read.attributes} <= {"class", *prose.ATTRIBUTES}


def test_the_libraries_wait_for_the_first_use():
    code = "import sys, below2n.topics.scene.prose; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"markdown_it", "latex2mathml"} & set(loaded)


def test_the_sites_archive_holds_all_that_it_needs(tmp_path):
    zipfile.ZipFile(io.BytesIO(runtime.archive({}))).extractall(tmp_path)
    code = "from below2n.topics.scene.prose import to_html; print(to_html('$x$'))"
    shown = subprocess.check_output([sys.executable, "-S", "-E", "-c", code], cwd=tmp_path)
    assert b"<mi>x</mi>" in shown
    assert all(b"MIT" in runtime.licence_of(name) for name in ("latex2mathml", "markdown-it-py"))
