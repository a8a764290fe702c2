"""Lemma 3.4 on one graph: a gain from the disjoint neighbourhoods, times a loss for the hubs."""

import math
from collections import Counter
from fractions import Fraction
from functools import partial

from ...algorithms.bitsets import bitset, members
from ...algorithms.run import Run
from ...algorithms.structure.counting import Argument, argument
from ...algorithms.structure.disjoint import share_left
from ...algorithms.structure.gap import above, gap
from ...algorithms.structure.witness import Edge, witness
from ..scene.cards import Card, Chart, Look, Note, Series
from ..scene.frames import Dial, Frame, Marks, Question, Reason, Scene
from ..scene.panels import GraphPanel
from ..scene.text import percent, scientific, several, sup, total
from .degree_two import tagged
from .instance import Instance
from .measures import hubs
from .neighbourhoods import as_percent, fraction, set_aside, stars

NOTCHES = 25  # of the dial
ALPHAS = 2, 4, 8, 16  # for which Lemma 3.2's threshold is tried
MOST_COPIES = 10**6
TAGGED = 12  # hubs
BEST = "best"  # as the setting for D: the threshold that gives the least count

GAIN_LOOK, LOSS_LOOK = Look("purple", width=3), Look("amber", "dash", width=3)

ALONE = Note(
    paragraphs=[
        "Take any X in deg2sets. A vertex of X in H is **alone** if none of its neighbours in H is "
        "in X. Those vertices form Z_{X}."
    ]
)

Member = tuple[list[int], list[Edge]]  # an X of deg2sets, and its F


def the_count(instance: Instance) -> Scene:
    G = GraphPanel(instance.graph)
    scene = Scene("The count (3.4)", [G], key="count", tags=tagged(G, instance.s, instance.t, {}))
    counts = instance.counts.value
    first = opening_threshold(instance, counts or [])
    if not counts:
        scene.frames.append(Frame(f"The count is not worked out. {instance.counts.problem}"))
        return scene
    scene.legend = {"now": "hubs Y", "special": "A", "near": "its neighbours in H"}
    scene.legend |= {"set": "X", "done": "edges of F"}
    # The lemma needs D ≥ 1, so 0 is on the dial only for a link that opens on it.
    low = min(first, max(1, min(first - NOTCHES // 2, len(counts) - NOTCHES)))
    Ds = list(range(low, min(low + NOTCHES, len(counts))))
    count = Count(instance, scene, G, counts, Ds)
    frames = [count.frames(D) for D in Ds]
    scene.frames, scene.dial = frames[first - low], Dial("D", [*Ds], frames, first - low)
    return scene


def opening_threshold(instance: Instance, counts: list[int]) -> int:
    """That of the other parts, 2d, unless a link asks for another."""
    Ds = range(1, len(counts))
    if instance.settings.get("graph.D", "", lambda value: value == BEST):
        return min(Ds, key=lambda D: (counts[D], abs(D - 2 * instance.d)), default=1)
    usual = max(1, min(math.floor(2 * instance.d), len(Ds)))
    return instance.settings.number("graph.D", 0, len(Ds), usual)


def loneliest_members(
    instance: Instance, proofs: list[Argument], sets: list[int], run: Run
) -> list[Member]:
    found = [members(proof.loneliest(sets, run)) for proof in proofs]
    return [(X, witness(instance.g, instance.s, instance.t, X, run) or []) for X in found]


def times(factor: Fraction) -> str:
    return scientific(float(factor)) if factor >= 10**6 else f"{float(factor):,.2f}"


def powers(proof: Argument) -> str:
    """The gain as a product, with equal factors gathered."""
    factors = Counter(share_left(proof.H, [x]) for x in proof.A)
    if len(factors) > 3:
        return f"a product of {len(proof.A)} factors"
    return " · ".join(
        f"({fraction(factor).strip('()')}){sup(power) if power > 1 else ''}"
        for factor, power in factors.items()
    )


class Count:
    def __init__(
        self, instance: Instance, scene: Scene, G: GraphPanel, counts: list[int], Ds: list[int]
    ) -> None:
        self.instance, self.scene, self.G, self.counts = instance, scene, G, counts
        self.proofs: dict[int, Argument] = {}  # by the number of hubs
        proofs = list({len(proof.Y): proof for proof in map(self.proof, Ds)}.values())
        listing = instance.listing.value
        sets = listing.smallest if listing else [bitset(instance.some_member)]
        key = "loneliest", instance.s, instance.t, Ds[0], bool(listing)
        work = partial(loneliest_members, instance, proofs, sets)
        found = instance.run(key, "Looking for vertices that are alone", work).value or []
        self.members = {len(proof.Y): member for proof, member in zip(proofs, found, strict=False)}

    def proof(self, D: int) -> Argument:
        g, size = self.instance.g, len(above(self.instance.g, D))
        if size not in self.proofs:
            self.proofs[size] = argument(g, self.instance.s, self.instance.t, D)
        return self.proofs[size]

    def frames(self, D: int) -> list[Frame]:
        proof = self.proof(D)
        later = [
            self.gain(proof),
            self.loss(proof),
            self.exactly(proof, D),
            self.copies(proof),
            self.lemmas_threshold(proof, D),
        ]
        return [self.set_up(proof, D), self.alone(proof), *later]

    def tags(self, proof: Argument, alone: list[int]) -> dict[str, str]:
        sets = {"Y": proof.Y if len(proof.Y) <= TAGGED else [], "alone": alone}
        return tagged(self.G, self.instance.s, self.instance.t, sets)

    def frame(self, proof: Argument, say: str, layer: str, *cards: Card) -> Frame:
        marks = stars(self.G, proof.H, proof.A)
        marks["now"] = self.G.vs(proof.Y)
        marks["faded"] = set_aside(self.G, [*proof.Y, self.instance.s, self.instance.t])
        return Frame(say, marks, layer, tags=self.tags(proof, []), cards=self.scene.keep(*cards))

    def ledger(self, proof: Argument, rows: int) -> Note:
        """The first rows of the calculation."""
        table = [
            ["Hubs, |Y|", str(len(proof.Y))],
            ["Disjoint neighbourhoods, |A|", str(len(proof.A))],
            ["Vertices that can be alone", str(proof.most_alone)],
            ["Gain: the share left if none of A is alone", as_percent(proof.gain)],
            ["Loss: ways to choose which are alone", total(proof.loss())],
            ["Gain × loss", times(proof.gain * proof.loss())],
        ]
        return Note(table=[["Lemma 3.4 on this graph", ""], *table[:rows]])

    def set_up(self, proof: Argument, D: int) -> Frame:
        Y = f"the hubs Y: {several(len(proof.Y), 'vertex', 'vertices')} of degree above {D}"
        if hubs(self.instance.graph) != proof.Y:
            say = f"The slider's D takes the place of 2d as the threshold. Set aside s, t and {Y}."
        elif proof.Y:
            say = f"Set aside s, t and {Y}, the same as before."
        else:
            say = "This graph has no hubs, so Y is empty. Set aside only s and t."
        found = several(len(proof.A), "disjoint neighbourhood")
        say += f" In the rest, H, Lemma 3.1 finds a set A with {found}."
        return self.frame(proof, say, "Y, H and A", self.ledger(proof, 2))

    def alone(self, proof: Argument) -> Frame:
        G, most = self.G, proof.most_alone
        X, F = self.members.get(len(proof.Y), ([], []))
        Z = proof.Z(set(X))
        example = f", like Zₓ = {self.instance.words.set(Z)} here," if Z else ""
        if most == 1:
            rule = "Only s and t have any to give, 1 each, so at most 1 can be alone."
        else:
            rule = (
                f"With 1 from s, 1 from t and 2 from each hub besides, there are {2 * most} to "
                f"give, so at most {most} can be alone."
            )
        say = f"A vertex that is alone in H{example} takes its 2 edges of F from Y, s and t. {rule}"
        marks: Marks = {"set": G.vs(X), "done": G.es(F)}
        cards = self.scene.keep(self.ledger(proof, 3), ALONE)
        prompt = (
            "A vertex of X with no neighbour of H in X takes both its edges of F from Y, s and t. "
            "For how many such vertices do those have enough edges?"
        )
        ask = Question(prompt, "number", [str(most)], Reason(rule), {"now": G.vs(proof.Y)})
        if not Z:  # no example was found
            marks = self.frame(proof, say, "alone").marks
        return Frame(say, marks, "alone", tags=self.tags(proof, Z), cards=cards, ask=ask)

    def gain(self, proof: Argument) -> Frame:
        say = (
            "The gain: if no x of A could be alone, each neighbourhood would lose one pattern. "
            f"They are disjoint, so the shares multiply: {powers(proof)} leaves "
            f"{as_percent(proof.gain)} of all subsets."
        )
        if not proof.A:
            say = "A is empty at this D, so no pattern is ruled out and nothing is gained."
        return self.frame(proof, say, "the gain", self.ledger(proof, 4))

    def loss(self, proof: Argument) -> Frame:
        product, most = proof.gain * proof.loss(), min(proof.most_alone, len(proof.A))
        ways = f"A has {several(len(proof.A), 'vertex', 'vertices')}, and up to {most} can be alone"
        say = (
            f"The loss: {ways}, in {total(proof.loss())} ways, and no way leaves more than the "
            f"gain's share. So deg2sets' share is at most gain × loss = {times(product)}"
        )
        say += "." if product < 1 else ", which at this size says nothing."
        if not proof.A:
            say = "With A empty there is nothing to lose either. Try a higher D."
        frame = self.frame(proof, say, "the loss", self.ledger(proof, 6))
        if proof.A and proof.most_alone <= 3 and proof.loss() <= 100:
            terms = " + ".join(str(math.comb(len(proof.A), size)) for size in range(most + 1))
            reason = Reason(f"By their number, from none up: {terms} = {proof.loss()}.")
            prompt = f"{ways}. In how many ways can those be chosen, none at all included?"
            frame.ask = Question(prompt, "number", [str(proof.loss())], reason, frame.marks)
        return frame

    def exactly(self, proof: Argument, D: int) -> Frame:
        subsets = self.instance.subsets
        if proof.count < subsets:
            say = (
                f"Counted exactly, the sets with at most {proof.most_alone} of A alone are "
                f"{percent(proof.count, subsets)} of all. "
            )
        else:
            say = (
                f"No saving at this D: {proof.most_alone} can be alone, and |A| = {len(proof.A)}. "
            )
        say += "A lower D makes more hubs, and a higher D leaves less room for A."
        chain = Note(table=self.instance.chain(("the proof's count", proof.count)))
        return self.frame(proof, say, "counted exactly", chain, self.trade_off(D))

    def trade_off(self, D: int) -> Chart:
        Ds = range(len(self.counts))
        shares = [100 * count / self.instance.subsets for count in self.counts]
        series = [
            Series("all subsets", [0, Ds[-1]], [100.0, 100.0], Look("grey", "dot")),
            Series("the proof's count", Ds, shares, Look("purple", marker="circle")),
            Series(f"D = {D}", [D], [shares[D]], Look("blue", "", "diamond")),
        ]
        return Chart("The trade-off in D", "threshold D", "% of subsets", series)

    def copies(self, proof: Argument) -> Frame:
        enough = proof.copies_to_win(MOST_COPIES)
        say = (
            "Imagine many copies of H around the same hubs. The gain is exponential in their "
            "number and the loss only polynomial, so the gain wins once A is large against Y: "
        )
        if not enough:
            say += f"here not within {MOST_COPIES:,} copies."
            if not proof.A:
                say = "With A empty, even many copies of H around the same hubs would gain nothing."
            return self.frame(proof, say, "a larger graph", self.ledger(proof, 6))
        say += f"here from {several(enough, 'copy', 'copies')}."
        numbers = sorted({math.ceil(max(2 * enough, 4) * i / 16) for i in range(17)})
        series = [
            Series("gain: halvings", numbers, [m * proof.halvings for m in numbers], GAIN_LOOK),
            Series(
                "loss: doublings", numbers, [math.log2(proof.loss(m)) for m in numbers], LOSS_LOOK
            ),
        ]
        chart = Chart("The gain overtakes the loss", "copies of H", "factors of 2", series)
        return self.frame(proof, say, "a larger graph", chart)

    def lemmas_threshold(self, proof: Argument, D: int) -> Frame:
        def row(name: str, threshold: int) -> list[str]:
            at = self.proof(threshold)
            share = percent(at.count, self.instance.subsets)
            return [name, str(threshold), str(len(at.Y)), str(len(at.A)), share]

        table = [["Chosen by", "D", "|Y|", "|A|", "Count"], row("the slider", D)]
        for alpha in ALPHAS:
            raised = max(gap(self.instance.g, Fraction(alpha)), math.floor(2 * self.instance.d))
            table.append(row(f"Lemma 3.2, α = {alpha}", raised))
        say = (
            "But a larger graph can have more hubs too. That is why the proof lets Lemma 3.2 raise "
            "the threshold above 2d: with α large enough, Y is then small against A in every "
            "large graph."
        )
        return self.frame(proof, say, "which D", Note(table=table))
