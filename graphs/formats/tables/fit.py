"""How well a table fits a layout. The best fit is taken, and the next is named as a doubt."""

from enum import IntEnum


class Fit(IntEnum):
    NO = 0
    POSSIBLE = 1  # an honest reading, but the usual one is taken
    LIKELY = 2  # taken, though the rows would make an edge list too
    SURE = 3
