"""Markdown with `$…$` as HTML with MathML, for web/shared/prose.css.

The text may be a stranger's, so the result holds only elements that this module or the Markdown
parser wrote, and makes the browser fetch nothing. The libraries are imported at the first use.
"""

import re
from functools import cache, lru_cache
from html import escape, unescape
from itertools import accumulate
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

    from markdown_it import MarkdownIt

LINK = re.compile(r"https?://[^/\s]", re.IGNORECASE)
MAX_BRACES = 50  # inside one another
TOO_DEEP = "it is nested too deeply"
MAX_FORMULA = 2000  # characters
# A few lines of macros can expand to gigabytes.
DEFINITION = re.compile(r"\\(newcommand|newenvironment|def|DeclareMathOperator)(?![a-zA-Z])")
CHARACTER = re.compile(r"&#x[0-9A-Fa-f]+;")  # latex2mathml leaves these in its elements' text
UNKNOWN_COMMAND = re.compile(r"\\[a-zA-Z]+")

# The MathML that is kept. Any other element becomes an mrow, and any other attribute is dropped.
ARGUMENTS = dict.fromkeys(["mfrac", "mroot", "msub", "msup", "munder", "mover"], 2)
ARGUMENTS |= {"msubsup": 3, "munderover": 3}
ELEMENTS = {"math", "mi", "mn", "mo", "mtext", "mspace", "msqrt", "mstyle", "mpadded", "mphantom"}
ELEMENTS |= {"mtable", "mtr", "mtd", *ARGUMENTS}
ATTRIBUTES = {"display", "displaystyle", "scriptlevel", "mathvariant", "columnalign"}
ATTRIBUTES |= {"accent", "fence", "form", "largeop", "movablelimits", "stretchy", "linethickness"}
ATTRIBUTES |= {"width", "height", "depth", "lspace", "rspace", "minsize", "maxsize"}
# Symbols round which a browser would not leave the gaps that TeX leaves: those before and after.
GAPS = dict.fromkeys("|/∅", ("0", "0")) | {"∖": ("0.22em", "0.22em")}
GAPS |= dict.fromkeys(["ln", "log"], ("0.17em", "0.06em"))
PRIMES = "<mi>′</mi>", "<mi>″</mi>"  # fonts draw these raised already


class BadFormula(Exception):
    """Its text says what is wrong."""


@lru_cache(maxsize=512)
def to_html(markdown: str) -> str:
    """Paragraphs and other blocks, for an element of the class `prose`.

    A formula that cannot be read is shown as typed, with the cause, in the class `bad-formula`.

    >>> to_html("**All** of <b>")
    '<p><strong>All</strong> of &lt;b&gt;</p>'
    """
    return str(parser().render(markdown)).strip()


@lru_cache(maxsize=512)
def to_inline_html(markdown: str) -> str:
    """The same without blocks, for a label. So “1.” or “> 5” starts no list or quotation."""
    return str(parser().renderInline(markdown))


@cache
def parser() -> "MarkdownIt":
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    class Parser(MarkdownIt):
        def validateLink(self, url: str) -> bool:
            return bool(LINK.match(url))

    def formula(_: object, tokens: Any, i: int, *__: object) -> str:
        return mathml(tokens[i].content.strip(), block=tokens[i].type != "math_inline")

    def link(_: object, tokens: Any, i: int, *__: object) -> str:
        address = escape(tokens[i].attrs["href"])
        if not address:  # as in [text](), which is not put to validateLink
            return "<a>"
        return f'<a href="{address}" target="_blank" rel="noopener noreferrer">'

    made = Parser("commonmark", {"html": False}).enable("table").disable("image")
    # Without spaces inside the dollars, “$5 or $6” is no formula.
    made.use(dollarmath_plugin, allow_labels=False, allow_space=False, double_inline=True)
    for kind in ("math_inline", "math_inline_double", "math_block"):
        made.add_render_rule(kind, formula)
    made.add_render_rule("link_open", link)
    return made


def mathml(tex: str, *, block: bool) -> str:
    try:
        return rebuilt(converted(tex, block))
    except BadFormula as error:
        cause = str(error)
    except RecursionError:
        cause = TOO_DEEP
    note = f"(This formula cannot be shown: {escape(cause)}.)"
    return f'<span class="bad-formula"><code>{escape(tex)}</code> {note}</span>'


def converted(tex: str, block: bool) -> "Element":
    from latex2mathml.converter import convert_to_element

    if len(tex) > MAX_FORMULA:
        raise BadFormula(f"it has more than {MAX_FORMULA} characters")
    if found := DEFINITION.search(tex):
        raise BadFormula(f"{found[0]} is not supported")
    braces = re.sub(r"\\.", "", tex)
    if braces.count("{") != braces.count("}"):
        raise BadFormula("its braces do not match")
    if max(accumulate((sign == "{") - (sign == "}") for sign in braces), default=0) > MAX_BRACES:
        raise BadFormula(TOO_DEEP)
    try:
        return convert_to_element(tex, display="block" if block else "inline")
    except Exception:  # the library's errors have no common class, and include StopIteration
        raise BadFormula("it is not valid TeX") from None


def rebuilt(element: "Element") -> str:
    tag = element.tag if element.tag in ELEMENTS else "mrow"
    text = CHARACTER.sub(lambda found: unescape(found[0]), element.text or "").replace("⧵", "∖")
    if tag == "mi" and UNKNOWN_COMMAND.fullmatch(text):
        raise BadFormula(f"there is no command {text}")
    if len(element) < ARGUMENTS.get(tag, 0):
        raise BadFormula("an argument is missing")
    attributes = {key: value for key, value in element.items() if key in ATTRIBUTES}
    if tag in ("mi", "mo") and text in GAPS:
        tag, (attributes["lspace"], attributes["rspace"]) = "mo", GAPS[text]
    children = [*map(rebuilt, element)]
    if tag == "msup" and children[1] in PRIMES:
        tag = "mrow"
    kept = "".join(f' {key}="{escape(value)}"' for key, value in attributes.items())
    return f"<{tag}{kept}>{escape(text)}{''.join(children)}</{tag}>"
