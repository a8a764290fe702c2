"""Numbers and users' text, made fit for the screen."""

import html
import re
from fractions import Fraction

SUBSCRIPT = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
SUPERSCRIPT = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def plain(text: object) -> str:
    """Markdown that shows `text` as typed."""
    # Streamlit makes links, emoji and arrows even of escaped text; a word joiner stops that.
    joined = re.sub(r"(:|@|www|[-<>~](?=[-=>]))(?=\S)", "\\1\u2060", str(text), flags=re.I)
    return re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", " ".join(joined.splitlines()))


def emphasised(text: str) -> str:
    """Like `plain`, but **this** is bold."""
    return "**".join(map(plain, " ".join(text.split()).split("**")))


def plain_plotly(text: object) -> str:
    """A plotly label that shows `text` as typed."""
    return html.escape(str(text), quote=False).replace("$", "&#36;").replace("%", "&#37;")


def sub(number: int) -> str:
    return str(number).translate(SUBSCRIPT)


def sup(number: int) -> str:
    return str(number).translate(SUPERSCRIPT)


def several(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def total(count: int) -> str:
    """A size to compare with: exact while that fits on a line, and marked as rounded after."""
    if count < 10**13:
        return f"{count:,}"
    if count.bit_count() == 1:
        return f"2{sup(count.bit_length() - 1)}"
    return f"about {scientific(count)}"


def scientific(number: float) -> str:
    mantissa, exponent = f"{number:.1e}".split("e")
    return f"{mantissa} × 10{sup(int(exponent))}"


def percent(part: int, whole: int) -> str:
    """A share that is never rounded to nothing or to everything."""
    share = float(Fraction(100 * part, whole))
    if part in (0, whole):
        return f"{share:.0f}%"
    if share < 0.0001:
        return f"{scientific(share)}%"
    return "over 99%" if share > 99 else f"{share:.2g}%"
