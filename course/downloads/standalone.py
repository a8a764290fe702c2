"""The player and its frames in one HTML file. It needs no Streamlit."""

import html

from ...topics.scene.packing import PlayerData, to_text
from . import bundle

BEFORE = """<!doctype html>
<html lang="en" class="{look}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none';
  script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<title>{title} · Below 2ⁿ</title>
<style>
  :root {{ color-scheme: light dark; font-family: system-ui, sans-serif; }}
  body {{ margin: 0.8rem 1rem; background: light-dark(#fff, #11151c); }}
  h1 {{ margin: 0 0 0.5rem; font-size: 1.4rem; overflow-wrap: anywhere; }}
  small {{ margin-left: 0.6em; font-size: 1rem; font-weight: normal; }}
  .compact body {{ margin: 0.5rem 0.6rem 0; }}
  .compact main > :not(#player) {{ display: none; }}
</style>
<main>
<h1>{title} <small>{subject}</small></h1>
<div id="player"><template shadowrootmode="open"><style>{css}</style></template></div>
<p>From Cygan and Pilipczuk, “Faster exponential-time algorithms in graphs of bounded average
degree” (arXiv 1302.3763). Made with Below 2ⁿ.</p>
</main>
<script type="module">
{script}
{more}
mountPlayer({{ parentElement: document.getElementById("player").shadowRoot, data: """
AFTER = """ });
</script>
</html>
"""


def around(title: str, subject: str, *, in_cell: bool = False) -> tuple[str, str]:
    """The file before and after the player's data. `subject` names the graph."""
    before = BEFORE.format(
        title=html.escape(title),
        subject=html.escape(subject),
        css=bundle.styles("player/player"),
        script=bundle.script("player/player"),
        look="compact" if in_cell else "",
        more=bundle.script("player/cell") if in_cell else "",
    )
    return before, AFTER


def standalone(title: str, subject: str, data: PlayerData, *, in_cell: bool = False) -> str:
    """`in_cell` is for the frame in a notebook's cell."""
    before, after = around(title, subject, in_cell=in_cell)
    return before + to_text(data).replace("<", "\\u003c") + after
