"""The second half of section 6's argument: from two counts to one exponent, and to 3.55."""

from fractions import Fraction

from ...algorithms.structure import entropy
from ...graphs.model import exact_text
from ..scene.cards import Note, Rule
from ..scene.frames import NO_PANELS, Frame, Scene
from . import curves

ENTROPY = Note(
    "What H is",
    paragraphs=[
        "**H(p) = −p log₂ p − (1 − p) log₂(1 − p)**",
        "Leave each square out with probability p. Any one way to leave out pk squares then has "
        "probability p^{pk}(1 − p)^{(1 − p)k}, which is 2^{−H(p)k}.",
        "Probabilities add up to at most 1, so there are at most **2^{H(p)k}** such ways.",
        "There are at most k late layers, so at most **k·2^{H(1/α)k}** late sets.",
    ],
)
CONSTANT = Note(
    "Why 3.55",
    paragraphs=[
        "Matching off the vertices of degree 1 leaves **d ≥ 2**. It lowers k and the number of "
        "edges, so it never raises the bound.",
        "The early curve is lowest for d = 2, and meets the late one at α = 3.5404. From "
        "**3.55** on, early is the larger for every d.",
        "With k = n/2, the time is **O*(2^{(1 − 1/(3.55d))n/2})**, and the table takes "
        "exponential space. That is Theorem 1.3.",
    ],
)


class ExponentSteps:
    """These steps need no graph, only its average degree d."""

    def __init__(self, scene: Scene, k: int, d: float) -> None:
        self.d, self.best = d, entropy.best_alpha(d)
        (self.chart,) = scene.keep(curves.exponents(d))
        self.entropy_cards = scene.keep(ENTROPY, curves.entropy_curve(k))
        self.constant_cards = scene.keep(CONSTANT, curves.every_degree())

    def argument(self, alpha: Fraction, beside: list[int]) -> list[Frame]:
        """`beside` are cards to show with the two exponents."""
        a, name = float(alpha), exact_text(alpha)
        at_alpha, at_share = Rule(a, f"α = {name}"), Rule(round(1 / a, 4), f"p = 1/{name}")
        steps = [
            ("H", self.about_H(a), self.entropy_cards, at_share),
            ("the crossing", self.about_crossing(a), [*beside, self.chart], at_alpha),
            ("3.55", self.about_constant(a), self.constant_cards, at_alpha),
        ]
        return [
            Frame(say, layer=layer, panels=NO_PANELS, cards=cards, cursor=cursor)
            for layer, say, cards, cursor in steps
        ]

    def about_H(self, alpha: float) -> str:
        return (
            f"A late set leaves out less than the share p = 1/α of B, and H rises up to p = ½. "
            f"So the sets in a late layer number at most 2ᵏ to the power H(1/α), which is "
            f"{entropy.H(1 / alpha):.4f}."
        )

    def about_crossing(self, alpha: float) -> str:
        early, late = entropy.early_exponent(alpha, self.d), entropy.late_exponent(alpha)
        return (
            f"The larger of early, {early:.4f}, and late, {late:.4f}, bounds the time. Raising α "
            f"thins the tail but shrinks B₀, so the curves' crossing, {self.best:.2f}, is best."
        )

    def about_constant(self, alpha: float) -> str:
        early, late = entropy.early_exponent(alpha, 2), entropy.late_exponent(alpha)
        if late > early:
            return (
                f"For d = 2, late is {late:.4f} and early only {early:.4f}: at α = {alpha:g}, the "
                "exponent 1 − 1/(αd) would not cover the late sets of every graph."
            )
        return (
            f"Even for d = 2, late {late:.4f} ≤ early {early:.4f}, so at α = {alpha:g} the "
            "exponent 1 − 1/(αd) covers every graph. The least such α gives the best theorem."
        )
