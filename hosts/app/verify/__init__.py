"""The parts of the Verify page. Each draws itself for any graph that has a vertex."""

from collections.abc import Callable

from ....graphs.frozen import FrozenGraph
from . import certificates, errors, hunt, methods

PARTS: dict[str, Callable[[FrozenGraph], None]] = {
    methods.TITLE: methods.show,
    "Certificates": certificates.show,
    "Try to break it": hunt.show,
    "An error in §5.1": errors.overcount,
    "An error in Lemma 3.4": errors.lonely_vertex,
}
