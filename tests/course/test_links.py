import base64
import zlib

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from below2n.algorithms import InputError, LimitError
from below2n.graphs import linkformat
from below2n.graphs.formats import native
from below2n.graphs.gallery import example

# Made by the first release. Every later one must open it.
VERSION_1 = (
    "1.eJwtTksOwiAUvMuskUDVmHAV7YJaKCQtNIBW0_TuPmoX7zPzBmZWDEnPDmqFjWnSBQqdGePSBDC8Tco-BijJEPRk"
    "6Phni3-aDHXH4yXkRVIX9txXcNOk6Kg0Wgab4kQywSSBEmmVrKF1MX5wpf4guGSnSn12QEoqmsR8D0bwa2XbjSGbUn"
    "wYcs27B-fWh55izbq4ajrOTkM19OK4x9SbtPsKct62H4rgRjE"
)


def zipped(raw):
    return "1." + base64.urlsafe_b64encode(zlib.compress(raw)).decode()


def test_a_version_1_link_opens():
    G, settings = linkformat.decode(VERSION_1)
    assert list(G.nodes(data="pos")) == [("Łódź", (0, 0)), ("b", (1, 0.5)), ("a", (0, 1))]
    assert sorted(G.edges(data="weight")) == [("b", "a", -2), ("Łódź", "b", 0.1)]
    assert settings == {"graph.find": "path", "alpha": 2.5, "graph.order": [1, 0, 2]}


def test_a_link_keeps_everything():
    G = example("roads")
    again, settings = linkformat.decode(linkformat.encode(native.to_dict(G), {"alpha": 3.0}))
    assert nx.utils.graphs_equal(G, again)
    assert (list(again), settings) == (list(G), {"alpha": 3.0})


def test_every_cut_link_is_called_damaged():
    for length in range(len(VERSION_1) - 1):
        with pytest.raises(InputError, match="damaged"):
            linkformat.decode(VERSION_1[:length])


@pytest.mark.parametrize(
    ("link", "error", "cause"),
    [
        ("4.abc", InputError, "format version 4"),
        ("1." + "A" * 60_000, LimitError, "50,000 characters"),
        (zipped(b" " * 20_000_000), LimitError, "5 MB"),
        (zipped(b"[" * 100_000), InputError, "damaged"),
        (zipped(b'{"settings": {"a": {"b": 1}}}'), InputError, "damaged"),
        (linkformat.encode(native.to_dict(nx.empty_graph(501)), {}), LimitError, "500"),
    ],
    ids=["newer", "long", "zip bomb", "nested", "odd settings", "many vertices"],
)
def test_bad_links_name_the_cause(link, error, cause):
    with pytest.raises(error, match=cause):
        linkformat.decode(link)


@given(st.text().map("1.{}".format) | st.binary().map(zipped))
def test_junk_is_refused(link):
    with pytest.raises(InputError):
        linkformat.decode(link)
