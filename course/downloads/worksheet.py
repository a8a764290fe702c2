"""A run's exercises as one HTML file to print, with the key on its own page."""

import html
from math import ceil

from ...topics.scene.costs import equation
from ...topics.scene.exercises import Exercises, Place
from ...topics.scene.frames import Question
from ...topics.scene.packing import to_text
from ...topics.scene.text import isolated, plain
from . import bundle

LINE = 116  # about how many characters of a table fit across the page
SHORT = 12  # rows; so few are not worth splitting
FEW = 24  # vertices; with more, a question's drawing needs the whole width for their names
HEAD = 12  # characters; a longer name over a column is wrapped
UNDEFINED = "·"

PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=740">
<meta http-equiv="Content-Security-Policy" content="default-src 'none';
  script-src 'unsafe-inline'; style-src 'unsafe-inline'">
<title>{title}: worksheet · Below 2ⁿ</title>
<style>:root {{ color-scheme: only light; }} body {{ margin: 0; }} @page {{ margin: 14mm; }}</style>
<main id="sheet"><template shadowrootmode="open"><style>{css}</style>
<p class="hint">Print this page, or save it as a PDF. The key starts on a page of its own.</p>
<header><h1>{title} <small>{subject}</small></h1><p class="name">Name:</p></header>
<p><b>{question}</b></p>
<div class="figure opening"></div>
<h2>The table</h2>
<p>{task} <b>Fill in the {count} numbered boxes.</b> {extent}</p>
<div class="tables">{tables}</div>
{last_task}
<div class="questions {room}">{questions}</div>
<section class="answers">
<h1>Key <small>{title} · {subject}</small></h1>
<h2>The rows with boxes</h2>
<div class="tables">{key_tables}</div>
<p>{answer}</p>
{answers}
<footer>After Cygan and Pilipczuk, “Faster exponential-time algorithms in graphs of bounded
average degree” (arXiv 1302.3763). Made with Below 2ⁿ.</footer>
</section>
</template></main>
<script type="module">
{script}
drawFigures({figures}, document.getElementById("sheet").shadowRoot);
</script>
</html>
"""


def worksheet(title: str, subject: str, question: str, sheet: Exercises) -> str:
    """`subject` names the graph, and `question` is the one that the topic answers."""
    table, numbered = sheet.table, list(enumerate(sheet.questions, start=1))
    first, last = (table.rows[sheet.rows[end]].layer for end in (0, -1))
    extent = f"Only the layers with {table.heads[0]} from {first} to {last} are printed."
    last_task = '<p class="write-on"><b>Use the table to answer the opening question:</b></p>'
    return PAGE.format(
        title=escape(title),
        subject=escape(subject),
        question=escape(question),
        task=escape(table.task),
        count=len(sheet.blanks),
        extent="" if len(sheet.rows) == len(table.rows) else escape(extent),
        tables=tables(sheet, sheet.rows, solved=False),
        last_task=last_task if sheet.answer else "",
        room="roomy" if sum(len(panel.vertices) for panel in sheet.figures.panels) > FEW else "",
        questions="".join(asked(number, ask) for number, ask in numbered),
        key_tables=tables(sheet, list(dict.fromkeys(row for row, _ in sheet.blanks)), solved=True),
        answer=escape(sheet.answer),
        answers="".join(answered(number, ask, sheet) for number, ask in numbered),
        css=bundle.styles("player/sheet"),
        script=bundle.script("player/sheet"),
        figures=to_text(sheet.figures).replace("<", "\\u003c"),
    )


def escape(text: str) -> str:
    return html.escape(plain(text))


def tables(sheet: Exercises, rows: list[int], *, solved: bool) -> str:
    """These rows, in as many pieces as fit side by side."""
    table = sheet.table
    labels = zip(table.heads[1:], *(table.rows[row].labels for row in rows), strict=True)
    width = 3 + sum(max(map(len, texts)) + 3 for texts in labels)
    for column in sheet.columns:
        texts = [plain(sheet.values.get((row, column), "")) for row in rows]
        width += max(min(len(table.columns[column]), HEAD), *map(len, texts), 2) + 2
    pieces = max(min(LINE // width, ceil(len(rows) / SHORT), 3), 1)
    length = ceil(len(rows) / pieces) or 1
    starts = range(0, len(rows), length)
    return "".join(piece(sheet, rows[i : i + length], solved=solved) for i in starts)


def piece(sheet: Exercises, rows: list[int], *, solved: bool) -> str:
    table, lines, above = sheet.table, [], None
    for row in rows:
        layer, labels, _ = table.rows[row]
        opens, above = layer != above, layer
        cells = "".join(cell(sheet, (row, column), solved=solved) for column in sheet.columns)
        heads = headings([str(layer) if opens else "", *labels], "label")
        lines.append(f'<tr class="{"opens" if opens else ""}">{heads}{cells}</tr>')
    names = [table.columns[column] for column in sheet.columns]
    head = headings(table.heads, "label") + headings(names, "column")
    return f"<table><thead><tr>{head}</tr></thead><tbody>{''.join(lines)}</tbody></table>"


def headings(texts: list[str], look: str) -> str:
    return "".join(f'<th class="{look}">{escape(text)}</th>' for text in texts)


def cell(sheet: Exercises, place: Place, *, solved: bool) -> str:
    row, column = place
    member = column in sheet.table.rows[row].members
    value = escape(sheet.values.get(place, UNDEFINED if member else ""))
    if place in sheet.blanks:
        number = sheet.blanks.index(place) + 1
        return f'<td class="blank"><sup>{number}</sup>{value if solved else ""}</td>'
    return f'<td class="{"member" if member else ""}">{value}</td>'


def asked(number: int, ask: Question) -> str:
    given = "; ".join(equation(*row) for row in ask.reads)
    boxes = " ".join(f"☐ {choice}\N{EM SPACE}" for choice in ask.choices)
    reply = {"choice": f"{boxes} Why?", "number": "Answer:", "vertex": "Why?"}
    return (
        f"<article><p><b>Question {number}.</b> {escape(ask.prompt)}</p>"
        f'<p class="known">{escape(given)}</p><div class="figure"></div>'
        f'<p class="write-on">{escape(reply[ask.kind])}</p></article>'
    )


def answered(number: int, ask: Question, sheet: Exercises) -> str:
    names = {v.id: v.label for panel in sheet.figures.panels for v in panel.vertices}
    right = [isolated(names[id]) for id in ask.right] if ask.kind == "vertex" else ask.right[:1]
    answer, reason = escape(" or ".join(right)), escape(ask.reason.say)
    return f"<p><b>Question {number}.</b> Answer: <b>{answer}</b>. {reason}</p>"
