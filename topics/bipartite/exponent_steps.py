"""The second half of section 6's argument: from two counts to one exponent, and to 3.55."""

from fractions import Fraction

from ...algorithms.structure import entropy
from ...graphs.model import exact_text
from ..scene.cards import Note, Rule
from ..scene.frames import NO_PANELS, Frame, Question, Reason, Scene
from . import curves

ENTROPY = Note(
    "What H is",
    paragraphs=[
        "**H(p) = −p log₂ p − (1 − p) log₂(1 − p)**",
        "For p ≤ ½, there are at most **2^{H(p)k}** ways to leave out up to pk of the k squares.",
        "So there are at most **2^{H(1/α)k}** late sets.",
    ],
)
CONSTANT = Note(
    "Why 3.55",
    paragraphs=[
        "Matching off the vertices of degree 1 leaves **d ≥ 2**.",
        "The early curve is lowest for d = 2, and meets the late one at α = 3.5404. From "
        "**3.55** on, early is the larger for every d.",
        "So the time is **O*(2^{(1 − 1/(3.55d))n/2})**. That is Theorem 1.3.",
    ],
)


def choice(prompt: str, answers: dict[str, str], right: str) -> Question:
    """Each answer comes with what is said to the student who gives it."""
    reasons = {answer: Reason(say) for answer, say in answers.items()}
    return Question(prompt, "choice", [right], reasons.pop(right), {}, [], [*answers], reasons)


AT_A_HALF = choice(
    "Suppose that α were 2, so that late sets could leave out up to half of B. What would their "
    "exponent H(1/2) be?",
    {
        "0": "That would mean hardly any late sets. But about half of all subsets would be late.",
        "1/2": "Half of 2ᵏ is 2ᵏ⁻¹, so halving the sets does not halve the exponent: it stays 1.",
        "1": "About half of all 2ᵏ subsets would be late, which saves nothing. So α must exceed 2.",
    },
    "1",
)
DENSER = choice(
    "In a denser graph, B₀ is smaller and the early curve is higher. Where does the crossing move?",
    {
        "To a smaller α": "The late curve stays, and a higher early curve meets it sooner. So the "
        "sparsest graphs, with d = 2, need the largest α.",
        "To a larger α": "The late curve falls with α, so a higher early curve meets it sooner.",
        "Nowhere": "The late curve is the same for every d, so a higher early one meets it sooner.",
    },
    "To a smaller α",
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
            ("H", self.about_H(a), self.entropy_cards, at_share, AT_A_HALF),
            ("the crossing", self.about_crossing(a), [*beside, self.chart], at_alpha, self.ask(a)),
            ("3.55", self.about_constant(a), self.constant_cards, at_alpha, DENSER),
        ]
        return [
            Frame(say, layer=layer, panels=NO_PANELS, cards=cards, cursor=cursor, ask=ask)
            for layer, say, cards, cursor, ask in steps
        ]

    def ask(self, alpha: float) -> Question | None:
        early, late = entropy.early_exponent(alpha, self.d), entropy.late_exponent(alpha)
        if abs(alpha - self.best) < 0.05:
            return None
        prompt = (
            f"At α = {alpha:g} the early exponent is {early:.4f} and the late one {late:.4f}. "
            "Which small change to α improves the bound on the time?"
        )
        why = "Only the larger exponent counts. Raising α lowers the late one and raises the early."
        right = "Lower α" if early > late else "Raise α"
        return choice(prompt, dict.fromkeys(["Lower α", "Raise α"], why), right)

    def about_H(self, alpha: float) -> str:
        return (
            f"A late set leaves out less than the share p = 1/α of B, and H rises up to p = ½. "
            f"So the late sets number at most 2ᵏ to the power H(1/α), which is "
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
