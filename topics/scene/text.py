"""Numbers and names, made fit for a sentence."""

import re
import unicodedata
from fractions import Fraction

SUBSCRIPT = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
SUPERSCRIPT = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")

ANNOTATION = re.compile("\ufff9|\ufffa[^\ufffb]*\ufffb")


def annotated(shown: str, exact: str) -> str:
    """Text that carries a fuller form, between Unicode's interlinear annotation characters.

    web/shared/terms.js shows the fuller form on request.
    """
    return f"\ufff9{shown}\ufffa{exact}\ufffb"


def isolated(name: object) -> str:
    """A right-to-left name in a Unicode isolate, so that it cannot reverse the text around it."""
    text = str(name)
    if text.isascii() or {"R", "AL", "AN"}.isdisjoint(map(unicodedata.bidirectional, text)):
        return text
    return f"\u2068{text}\u2069"


def plain(text: str) -> str:
    """Without its annotations."""
    return ANNOTATION.sub("", text)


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


def file_stem(name: str) -> str:
    """Letters and digits of any script, and nothing that a file system treats specially.

    >>> file_stem("../Łódź: 4 × 4")
    'Łódź-4-4'
    """
    return re.sub(r"\W+", "-", name)[:60].strip("-") or "graph"
