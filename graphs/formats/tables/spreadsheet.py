"""Names in CSV files: inert in a spreadsheet, and yet read back as they were typed."""

import re

# A formula, or a line that the reader would take for a comment, behind any earlier guards.
RISKY = re.compile(r"'*+(?:[\t\r\n]|\s*+[=+\-@＝＋－＠#%])")
ERROR = re.compile(r"#(?:N/A|DIV/0!|REF!|VALUE!|NAME\?|NUM!)")  # left by a failed formula


def safe_cell(text: str) -> str:
    """Text that no spreadsheet will run: a leading apostrophe makes it a plain string.

    >>> safe_cell("=1+1"), safe_cell("Oslo"), original_cell(safe_cell("'=1"))
    ("'=1+1", 'Oslo', "'=1")
    """
    return "'" + text if RISKY.match(text) else text


def original_cell(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and RISKY.match(cell) else cell
