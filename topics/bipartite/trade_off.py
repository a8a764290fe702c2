"""Section 6's argument as a scene. Its dial is α, and every step is ready for every value."""

from fractions import Fraction

from ...algorithms.matchings.bipartite_dp import Plan
from ...algorithms.structure import entropy
from ...graphs.frozen import FrozenGraph
from ...graphs.model import average_degree, exact_text
from ..base.settings import Settings
from ..scene import result
from ..scene.cards import Card, Rule
from ..scene.frames import Dial, Frame, Scene
from ..scene.subset_map import SubsetMap
from ..scene.words import Words
from . import curves
from .counting_steps import CountingSteps, Pictures
from .cut import light_all, map_with_cut, plain_map
from .exponent_steps import ExponentSteps
from .orders import ALPHAS, Orders
from .table import sided_panel

SETTLED = (
    "This graph is settled before the table begins, so it has no B₀ and no layers. The exponents "
    "are those of a table with its average degree, or with d = 2, the least that a table can have."
)


def dial_values(alpha: Fraction) -> list[Fraction]:
    """A link may hold an α between two notches. It then takes the place of an inner one."""
    if alpha in ALPHAS:
        return ALPHAS
    nearest = min(ALPHAS[1:-1], key=lambda notch: abs(notch - alpha))
    return [alpha if notch == nearest else notch for notch in ALPHAS]


def trade_off(graph: FrozenGraph, orders: Orders, settings: Settings, *, back: str) -> Scene:
    """`back` is written on the button that returns the dial to the page's own α."""
    return TradeOff(graph, orders, settings).build(back)


class TradeOff:
    def __init__(self, graph: FrozenGraph, orders: Orders, settings: Settings) -> None:
        self.orders, self.G, self.words = orders, sided_panel(graph), Words(graph.g.names)
        self.scene = Scene("Trade-off", [self.G], key="trade-off")
        self.counting: dict[tuple[int, int], CountingSteps] = {}  # by |B₀| and the cut
        self.plain_maps: dict[int, int] = {}  # their cards, by |B₀|
        self.k = len(orders.plan.A) if orders.plan else 0
        own_d = max(
            float(orders.plan.d if orders.plan and self.k else average_degree(graph.G)), 2.0
        )
        d = settings.number("graph.d", 2.0, 20.0, own_d)
        if abs(d - own_d) > 0.051:  # links hold the graph's own d to one decimal
            self.scene.note = f"The exponents are for d = {d:g}, as the link asks."
        else:
            d = own_d
        if self.k:
            self.scene.legend = {"special": "B₀", "near": "A₀"}
        self.exponents = ExponentSteps(self.scene, self.k, d)

    def build(self, back: str) -> Scene:
        alpha, values = self.orders.alpha, dial_values(self.orders.alpha)
        frames, first = [self.steps(value) for value in values], values.index(alpha)
        self.scene.dial = Dial("α", [float(value) for value in values], frames, first, back)
        self.scene.frames = frames[first]
        return self.scene

    def steps(self, alpha: Fraction) -> list[Frame]:
        exponents = self.exponents
        if self.k:
            counting = self.counting_at(alpha)
            frames = [
                counting.overview(),
                *counting.argument(alpha),
                *exponents.argument(alpha, [counting.pictures.cut]),
                counting.closing,
            ]
        else:
            frames = [Frame(SETTLED, layer="overview"), *exponents.argument(alpha, [])]
        overview = frames[0]
        overview.cards.append(exponents.chart)
        overview.cursor = Rule(float(alpha), f"α = {exact_text(alpha)}")
        return frames

    def counting_at(self, alpha: Fraction) -> CountingSteps:
        """Many values of α give the same B₀ and the same cut, and so share most of their steps."""
        plan = self.orders.plan_at(alpha)
        key = len(plan.B0), entropy.last_early_size(self.k, alpha)
        if key not in self.counting:
            bound = entropy.bounds(self.k, len(plan.B0), alpha)
            pictures, compared = self.pictures(plan, alpha), self.orders.compared(plan)
            self.counting[key] = CountingSteps(
                self.scene, self.G, self.words, plan, bound, pictures, compared
            )
        return self.counting[key]

    def pictures(self, plan: Plan, alpha: Fraction) -> Pictures:
        if len(plan.B0) not in self.plain_maps:
            self.plain_maps[len(plan.B0)] = self.scene.number_of(self.lit(plain_map(plan), plan))
        with_cut, layers = self.lit(map_with_cut(plan, alpha), plan), self.layers(plan, alpha)
        return Pictures(self.plain_maps[len(plan.B0)], *self.scene.keep(with_cut, layers))

    def lit(self, subsets: SubsetMap, plan: Plan) -> SubsetMap:
        events = self.orders.events(plan) if subsets.drawn else None
        return light_all(subsets, events or [], self.orders.layers(plan.A))

    def layers(self, plan: Plan, alpha: Fraction) -> Card:
        series = []
        if own := self.orders.layers(sorted(plan.A)):
            look = curves.OWN_ORDER if plan.B0 else result.REACHED
            series.append(result.measured("reached, A in its own order", own, look))
        if plan.B0 and (last := self.orders.layers(plan.A)):
            series.append(result.measured("reached, A₀ last", last))
        return curves.against_bounds(entropy.bounds(self.k, len(plan.B0), alpha), series)
