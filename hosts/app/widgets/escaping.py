"""Users' text stays text: it passes through here on its way into Markdown."""

import re


def escape_markdown(text: object) -> str:
    """Markdown that shows `text` as typed."""
    # Streamlit makes links, emoji and arrows even of escaped text; a word joiner stops that.
    joined = re.sub(r"(:|@|www|[-<>~](?=[-=>]))(?=\S)", "\\1\u2060", str(text), flags=re.I)
    return re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", " ".join(joined.splitlines()))
