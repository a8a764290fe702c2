"""What surrounds pasted data and is no part of it: prompts, rules, Markdown and LaTeX.

Lines are emptied and not removed, so that an error still names the right one.
"""

import re
from itertools import count

from .numerals import is_entry

INVISIBLE = re.compile("[\u200b\ufeff]")
LINE_ENDS = re.compile("[\x85\u2028\u2029\x0b\x0c]")
BOXES = str.maketrans(dict.fromkeys("│┃║┆", "|") | dict.fromkeys("⎡⎤⎢⎥⎣⎦⎛⎞⎜⎟⎝⎠", " "))
PROMPT = re.compile(
    r"^(?:>>>|\.\.\.(?= )|In ?\[\d++\]:|sage:|julia>|>>?(?= \w)) ?(.*+)", re.MULTILINE
)
FURNITURE = re.compile(
    r"""^[ ]*+(?: (?=.*?(?:---|===|:-++[:|]|[─═━]))[-=+|:\u2500-\u257f ]++$  # a rule:  ---+---
      | \(\d++[ ]rows?\)$ | \[\d++[ ]rows[ ]x[ ]\d++[ ]columns\]$   # psql's and pandas' last line
      | Out[ ]?\[\d++\]:                                              # Jupyter's margin
      | (?:\[,\d++\][ ]*+)++$ | \[\d++,?\](?=[ ]++[\w"-]) )       # R's:  [,1] [,2],  [1,]  and  [1]
    """,
    re.MULTILINE | re.VERBOSE,
)
MARKER = re.compile(r"^([ \t]*+)(?:[-*•·◦]|[a-z]\)|(\d{1,6})[.)])[ \t]++(?=\S)", re.MULTILINE)
EMPHASIS = re.compile(r"(?<![\w*\"'])(\*\*|`)([^*`\n]++)\1")  # **A** or `A`
LIST_OF = re.compile(r"(?im)^adjacency list of \w++ (\w++):?(\s*+)(?:head\b)?(.*+)")
ENVIRONMENT = re.compile(r"\\begin\{(?:\w?matrix|smallmatrix|tabular|array)\}| & .{0,9}\\(?:\\|cr)")
LATEX = {
    r"(?s)\A[^&]*?\\bordermatrix\{(.*)\}": r"\1",
    r"^[^\n&]*?\\begin\{(?:tabular|array)\}(?:\[\w\])?\{(?:[^{}\n]|\{[^{}\n]*+\})*+\}": "",
    r"^[^\n&]*?\\begin\{\w++\}(?:\[[\w!]++\])?|\\end\{\w++\}[^\n&]*+": "",
    r"\\(?:hline|(?:top|mid|bottom)rule|centering|(?:caption|label|cline)\{[^{}\n]*+\})": "",
    r"\\(?:text|math)\w*+\{([^{}\n]*+)\}": r"\1",
    r"\\infty": "inf",
    r"(?<=&) *+---? *+(?=[&\\]|$)": "-",
    r"\$|\\left[(\[]|\\right[)\]]|^ *+\\[\[\]]": "",
    r"\\(?:\\|cr\b) *+\n?": "\n",
    "&": "|",
}


def undressed(text: str) -> str:
    """
    >>> undressed(">>> print(G.edges)\\n[(0, 1)]"), undressed("1. a-b\\n2. b-c")
    ('\\n[(0, 1)]', 'a-b\\nb-c')
    """
    if not text.isascii():
        text = LINE_ENDS.sub("\n", INVISIBLE.sub("", text)).translate(BOXES)
    if "，" in text and not re.search(r"[,;\t]", text):  # as a Chinese keyboard types them
        text = text.translate(str.maketrans("，；：（）", ",;:()"))
    if len(text) > 1_000_000:  # nobody pastes so much, and a refusal must be quick
        return text
    if PROMPT.match(text.lstrip()):
        printed = PROMPT.sub("", text)
        text = printed if printed.strip() else PROMPT.sub(r"\1", text)
    if ENVIRONMENT.search(text):
        for pattern, plain in LATEX.items():
            text = re.sub(pattern, plain, text, flags=re.MULTILINE)
    elif text.count("\\{") == text.count("\\}") > 0:  # E = \{ \{a, b\} \}
        text = re.sub(r"\\(?=[{}])|\$|\\(?:left|right|[,;! ])", "", text)
    text = FURNITURE.sub("", LIST_OF.sub(r"\1: \3\2", text))
    return without_markers(without_emphasis(text))


def without_emphasis(text: str) -> str:
    """Markdown's marks, if most lines have them."""
    lines = [line for line in text.split("\n") if line.strip()]
    marked = sum(1 for line in lines if EMPHASIS.search(line))
    return EMPHASIS.sub(r"\2", text) if 2 * marked > len(lines) else text


def without_markers(text: str) -> str:
    """Bullets, or numbers that count up, before every line from the first that has one."""
    first = MARKER.search(text)
    if not first:
        return text
    lines = [line for line in text[first.start() :].split("\n") if line.strip()]
    items = [line for line in lines if not line.rstrip().endswith(":")]
    markers = [*map(MARKER.match, items)]
    counted = all(m and (not m[2] or int(m[2]) == k) for m, k in zip(markers, count(1)))
    is_matrix = "-" in first[0] and all(map(is_entry, " ".join(items).split()))  # - 1 0 / - 0 1
    return MARKER.sub(r"\1", text) if counted and len(items) > 1 and not is_matrix else text
