"""The hues of web/shared/base.css, in shades that read on a light and on a dark page."""

from .cards import Colour

PALETTE: dict[Colour, str] = {
    "grey": "#868f9e",
    "blue": "#2f80d8",
    "amber": "#c77d00",
    "green": "#12a07a",
    "purple": "#9a63d6",
}
