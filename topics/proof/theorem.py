"""From one graph to all: why Lemma 3.2's D makes the gain win, the running time, and ε."""

import math
from dataclasses import replace

from ...algorithms.structure import counting
from ..scene.cards import Card, Chart, Look, Note, Rule, Series
from ..scene.frames import Frame, Question, Reason, Scene
from ..scene.text import scientific, several, sup, total
from .count import GAIN_LOOK, LOSS_LOOK
from .instance import Instance

FEW_HUBS = Note("Few hubs", paragraphs=["Lemma 3.2 gives a D ≤ e^{α} with **|Y| ≤ nd/(αD)**."])
ROOM = Note("Many neighbourhoods", paragraphs=["Lemma 3.1 gives **|A| ≥ n/(20d²D)**."])
RATIO = Note("Their ratio", paragraphs=["Dividing gives **|Y| ≤ r·|A|, where r = 20d³/α**."])
GAIN = Note(
    "The gain",
    paragraphs=[
        "Each x of A rules out a share of at least p = 1/2^{2d+1}, which leaves **e^{−p·|A|}**."
    ],
)
LOSS = Note(
    "The loss",
    paragraphs=[
        "At most r·|A| + 1 of A are alone. By Lemma 2.1, in the written proof, they can be chosen "
        "in at most **n·e^{r·ln(e/r)·|A|}** ways."
    ],
)
WINS = Note(
    "The gain wins", paragraphs=["With α = e^{20d}, gain × loss is at most **n·e^{−p·|A|/2}**."]
)
LEMMA = Note(
    "Lemma 3.4",
    paragraphs=["deg2sets(G, s, t) has **O*(2^{(1−ε)n})** members, where ε depends only on d."],
)
STATES = Note(
    "The table",
    paragraphs=[
        "Without its ends s and t, the set of a state is in deg2sets(G, s, t). There are n ends, "
        "so there are **O*(2^{(1−ε)n}) states**."
    ],
)
THEOREM = Note(
    "Theorem 1.1",
    paragraphs=[
        "For every d ≥ 1 there is an ε > 0 such that, in any graph of average degree at most d, a "
        "cheapest tour can be found in **O*(2^{(1−ε)n}) time** and exponential space."
    ],
)


def the_theorem(instance: Instance) -> Scene:
    scene = Scene("Theorem 1.1", [], key="theorem")
    d = max(float(instance.d), 1)
    enough = counting.alpha_to_win(d)
    race = rates(d, enough)

    def add(layer: str, say: str, *cards: Card, ask: Question | None = None) -> None:
        scene.frames.append(Frame(say, layer=layer, cards=scene.keep(*cards), ask=ask))

    say = (
        f"No drawing can show the rest, which is about every graph of average degree d = {d:.3g} "
        "and enormous n. Plain averaging, which is α = 1, allows more hubs than neighbourhoods."
    )
    add("any graph", say, FEW_HUBS, ROOM, two_bounds(d, [1]))
    say = (
        "Both bounds are n/D times a number, so n and D cancel, whichever D the lemma finds. A "
        "larger α then makes the hubs as few as we like, compared with A."
    )
    bounds = two_bounds(d, [1, 10 ** math.ceil(math.log10(200 * d**3))])
    add("D cancels", say, FEW_HUBS, ROOM, RATIO, bounds, ask=what_shrinks_the_ratio())
    say = (
        "Gain and loss are both exponential in |A|. The gain's rate p is fixed by d, while the "
        "loss's rate r·ln(e/r) falls to 0 as α grows."
    )
    add("gain and loss", say, RATIO, GAIN, LOSS, race)
    say = (
        f"So a large α makes the gain win. For d = {d:.3g}, the loss's rate is below half of the "
        f"gain's by α = 10{sup(math.ceil(enough))}; the paper takes α = e²⁰ᵈ, which does for "
        "every d."
    )
    add("the gain wins", say, GAIN, LOSS, WINS, replace(race, rules=[Rule(enough, "enough")]))
    say = (
        "Half of the gain's rate is left. D is bounded by a number that depends on d alone, so A "
        "is a fixed share of n, and the saving is exponential in n."
    )
    add("the bound", say, ROOM, WINS, LEMMA)
    add("running time", running_time(instance), LEMMA, STATES, THEOREM)
    say = (
        "The theorem's ε is tiny because the proof is slack: it only sets out to show that ε > 0. "
        "Even the worst graphs that a search can find come nowhere near the bound."
    )
    cards = scene.keep(promised(instance, d), measured(instance))
    scene.frames.append(Frame(say, layer="how small is ε", cards=cards))
    return scene


def two_bounds(d: float, alphas: list[int]) -> Chart:
    Ds, n = range(1, 21), 10**9
    series = [Series("|A| is at least", Ds, [n / (20 * d**2 * D) for D in Ds], GAIN_LOOK)]
    for alpha, look in zip(alphas, [Look("grey", "dot"), LOSS_LOOK], strict=False):
        hubs = [n * d / (alpha * D) for D in Ds]
        series.append(Series(f"|Y| is at most, for α = {alpha:,}", Ds, hubs, look))
    title = f"The two bounds, for n = 10⁹ and d = {d:.3g}"
    return Chart(title, "the D that Lemma 3.2 finds", "vertices (log scale)", series, log=True)


def what_shrinks_the_ratio() -> Question:
    choices = ["A larger n", "A larger α", "A larger D"]
    rule = "Dividing the bounds leaves 20d³/α."
    wrong = {
        choices[0]: Reason(f"Both bounds grow in step with n. {rule}"),
        choices[2]: Reason(
            f"A larger D means fewer hubs, but just as much less room for A. {rule}"
        ),
    }
    prompt = "Going by these two bounds, what makes |Y|/|A| small?"
    return Question(prompt, "choice", [choices[1]], Reason(rule), choices=choices, wrong=wrong)


def rates(d: float, enough: float) -> Chart:
    """Around the α that is `enough`, given as log₁₀ α."""
    digits = [round(enough) + half / 2 for half in range(-4, 5)]
    series = [
        Series("the gain's rate", [digits[0], digits[-1]], [1, 1], GAIN_LOOK),
        Series("half of it", [digits[0], digits[-1]], [0.5, 0.5], Look("grey", "dot")),
        Series(
            "the loss's rate",
            digits,
            [counting.loss_over_gain(d, at) for at in digits],
            LOSS_LOOK,
        ),
    ]
    title = f"The two rates, for d = {d:.3g}"
    return Chart(title, "log₁₀ α", "in units of p (log scale)", series, log=True)


def running_time(instance: Instance) -> str:
    say = "Every state lies in one of n families deg2sets, and costs polynomial time."
    if reached := instance.reached.value:
        n, states = instance.g.n, several(sum(reached.by_end), "state")
        full = total((n - 1) * instance.subsets + 1)
        say += f" From s, this graph has {states}, where a complete graph has {full}."
    return say


def promised(instance: Instance, d: float) -> Note:
    n, zeros = instance.g.n, f"10^{{{counting.epsilon_tower(d):.1f}}}"
    paragraphs = [
        "The proof takes α = e^{20d}, far more than it needs, and then replaces the threshold by "
        "its upper bound e^{α}.",
        f"So for d = {d:.3g}, ε has about **{zeros} zeros** after the point.",
        f"At n = {n} the bound n·2^{{n+2}}·2^{{−εn}} is about {4 * n:,} · 2^{{{n}}}, more than all "
        "subsets. It drops below 2^{n} only after n passes 1/ε.",
    ]
    if instance.d < 1:
        paragraphs.append(
            f"The lemma needs d ≥ 1. This graph has d = {float(instance.d):.3g}, so d = 1 is used."
        )
    return Note("What the theorem guarantees", paragraphs=paragraphs)


def measured(instance: Instance) -> Note:
    bits, listing = instance.g.n - 2, instance.listing.value

    def row(name: str, count: int | None) -> list[str]:
        if count is None:
            return [name, instance.unknown, ""]
        epsilon = counting.measured_epsilon(count, bits)
        short = scientific(epsilon) if 0 < epsilon < 0.0001 else f"{epsilon:.2g}"
        return [name, total(count), short]

    table = [
        ["", "Sets", "ε"],
        row("All subsets without s and t", instance.subsets),
        row("The proof's count, at its best D", min(instance.counts.value or [], default=None)),
        row("deg2sets itself", listing and listing.size),
    ]
    ends = f"s = {instance.words[instance.s]} and t = {instance.words[instance.t]}"
    about = f"Each count is written as 2^{{(1−ε)·{bits}}}. These values bound no other graph."
    return Note("What this graph gives", ends, table, [about])
