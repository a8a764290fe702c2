"""The pages by their addresses, with their titles, in the order of the navigation."""

from ..topics.registry import TOPICS

PAGES = {
    "start": "Start",
    "background": "Background",
    "graph": "Graph",
    **{topic.key: topic.menu_title for topic in TOPICS.values()},
    "growth": "Growth",
    "verify": "Verify",
    "lessons": "Lessons",
}
