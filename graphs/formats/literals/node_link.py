"""Node-link data (networkx, D3, vis.js, Cytoscape), and dictionaries of neighbours."""

import json
from typing import Any

from ...errors import InputError
from ..draft import Draft
from ..limits import check_order, check_pairs
from ..plausibility import Unaccounted
from ..records import Attributes, Link, Records
from ..source import Source
from ..values import quote

ENDS = (("source", "target"), ("from", "to"), ("u", "v"))
NEIGHBOUR = ("to", "target", "node", "id", "name", "neighbor", "neighbour")
FLAGS = ("directed", "multigraph")
WRAPPERS = ("elements", "graph")


def body_of(document: dict[Any, Any]) -> dict[str, Any] | None:
    """The dictionary that holds the links, which may be one level down."""
    top = lowered(document)
    bodies = (top, *(lowered(top[key]) for key in WRAPPERS if isinstance(top.get(key), dict)))
    return next((body for body in bodies if body.keys() & {"links", "edges"}), None)


def is_standard(body: dict[str, Any], source: Source) -> bool:
    """Is this node-link data as programs write it, and not lists that a person has named?"""
    links = body.get("links", body.get("edges"))
    if not isinstance(links, list) or isinstance(body.get("weights"), list):
        return False
    kinds = dict | list if source.is_json else dict
    is_whole = source.is_json or body.keys() <= {"links", "edges", "nodes", "graph", *FLAGS}
    return is_whole and all(isinstance(item, kinds) for item in links[:100])


def read(body: dict[str, Any], source: Source) -> Draft:
    source.format = "Node-link JSON" if source.is_json else "Vertices and edges"
    return node_link(body, source).draft(source)


def has_weight(data: object) -> bool:
    return isinstance(data, dict) and "weight" in data


def has_ends(item: dict[Any, Any]) -> bool:
    keys = flattened(item).keys()
    return any(tail in keys and head in keys for tail, head in ENDS)


def lowered(item: dict[Any, Any]) -> dict[str, Any]:
    return {str(key).strip().lower(): value for key, value in item.items()}


def flattened(item: dict[str, Any]) -> Attributes:
    """Cytoscape, graphology and others keep an element's attributes one level down."""
    found = lowered(item)
    for key in ("data", "attributes", "metadata", "position"):
        if isinstance(found.get(key), dict):
            found |= lowered(found.pop(key))
    return found


def identifier(value: object) -> str:
    """1, 1.0 and "1" are the same id. networkx writes a tuple as a list."""
    if type(value) is int:
        return str(value)
    if isinstance(value, dict) and "id" in value:  # D3 replaces ids by the vertices themselves
        return identifier(value["id"])
    if isinstance(value, list | tuple):
        return f"({', '.join(map(identifier, value))})"
    if not isinstance(value, str | int):
        raise InputError(
            f"{quote(json.dumps(value, default=str, skipkeys=True))} cannot be the id of a vertex."
        )
    text = str(value).strip()
    return text[:-2] if text.endswith(".0") and text[:-2].isdigit() else text


def items(body: dict[str, Any], *keys: str) -> list[Any] | None:
    present = [key for key in keys if key in body]
    for key in present:
        if isinstance(body[key], dict) and key == "nodes":  # {"a": (3, 4)}  or  {"a": {"x": 3}}
            return [
                {**(data if isinstance(data, dict) else {"pos": data}), "id": name}
                for name, data in body[key].items()
            ]
        if not isinstance(body[key], list | tuple):
            raise InputError(f"“{key}” must be a list.")
    return [item for key in present for item in body[key]] if present else None


def node_link(body: dict[str, Any], source: Source) -> Records:
    about = body.get("graph")
    title = about.get("name") if isinstance(about, dict) else body.get("name")
    records = Records(title if isinstance(title, str) else "", body.get("directed") is True)
    nodes, links = items(body, "nodes", "vertices"), items(body, "links", "edges")
    check_order(len(nodes or []))
    has_ids = [add_node(records, node) for node in nodes or []]
    check_pairs(len(links or []))
    records.links = [link(item, k) for k, item in enumerate(links or [], 1)]
    ends = dict.fromkeys(end for edge in records.links for end in (edge.tail, edge.head))
    if nodes is None:
        records.declared = False
        for end in ends:
            records.node(end)
        return records
    by_position = {str(v): key for v, key in enumerate(records.nodes)}
    by_name = {identifier(data.get("name") or key): key for key, data in records.nodes.items()}
    if ends.keys() <= records.nodes.keys():
        return records
    for keys in (by_position, by_name) if source.is_json else ():
        if ends.keys() <= keys.keys():
            if keys is by_position and any(has_ids):
                source.note("The edges do not match the ids, and were read as positions from 0.")
            records.links = [Link(0, keys[u], keys[v], data) for _, u, v, data in records.links]
            break
    return records


def add_node(records: Records, node: object) -> bool:
    """Add a vertex, and say whether it has an id. If not, its position stands in."""
    data = flattened(node) if isinstance(node, dict) else {"id": node}
    key = data.get("id", data.get("key"))
    records.declare(str(len(records.nodes)) if key is None else identifier(key)).update(data)
    if data.get("parent") is not None:  # Cytoscape's
        records.boxes.add(identifier(data["parent"]))
    return key is not None


def link(item: object, k: int) -> Link:
    if isinstance(item, list | tuple) and len(item) == 4 and isinstance(item[3], dict):
        item = [*item[:2], item[3]]  # a multigraph's, with its key
    if isinstance(item, list | tuple) and len(item) in (2, 3):
        rest = item[2] if len(item) == 3 else None
        data = lowered(rest) if isinstance(rest, dict) else {"weight": rest}
        return Link(0, identifier(item[0]), identifier(item[1]), data)
    data = flattened(item) if isinstance(item, dict) else {}
    for tail, head in ENDS:
        if tail in data and head in data:
            data.pop("key", None)  # tells parallel edges apart
            return Link(0, identifier(data.pop(tail)), identifier(data.pop(head)), data)
    raise InputError(f"Edge {k} is neither a pair nor has a “source” and a “target”.")


def adjacency(lists: dict[Any, Any], source: Source) -> Draft:
    """{"a": ["b"]}, {"a": [("b", 3)]}, {"a": {"b": 3}} or {"a": {"b": {"weight": 3}}}."""
    source.format = "Adjacency list in JSON" if source.is_json else "Adjacency list"
    if not all(isinstance(row, list | tuple | dict) for row in lists.values()):
        raise Unaccounted("The data has neither “nodes” and “links” nor lists of neighbours.")
    records = Records(declared=False, in_lists=True)
    for key in lists:
        records.declare(identifier(key))
    for key, row in lists.items() if source.typed else ():
        if len(row) > 1 and (name := " ".join(map(str, row))) in lists:
            lists[key] = [name]  # [New York] has no comma to show where the name ends
    entries = [
        (key, item if isinstance(row, list | tuple) else (item, row[item]))
        for key, row in lists.items()
        for item in row
    ]
    check_pairs(len(entries))
    pairs = [item for _, item in entries if isinstance(item, list | tuple) and len(item) == 2]
    firsts, seconds = (all(str(pair[k]) in records.nodes for pair in pairs) for k in (0, 1))
    for k, (key, item) in enumerate(entries, 1):
        if isinstance(item, dict):  # {"to": "b", "weight": 3}
            data = lowered(item)
            end = next((data.pop(word) for word in NEIGHBOUR if word in data), None)
            item = end, data
        elif not isinstance(item, list | tuple) or is_vertex(item, key, records):
            item = (item,)
        elif seconds and not firsts:  # (3, "b")
            item = item[::-1]
        edge = link([key, *item], k)
        if str(edge.attributes.get("weight")).lower() in ("inf", "infinity"):
            continue
        if edge.head not in records.nodes:
            source.note("Some neighbours have no list of their own, and were added as vertices.")
            records.node(edge.head)
        records.links.append(edge)
    return records.draft(source)


def is_vertex(item: Any, owner: Any, records: Records) -> bool:
    """In {(0, 0): [(0, 1)]} a pair is a neighbour, and not one with its weight."""
    if any(isinstance(part, list | tuple | dict) for part in item):
        return False
    return isinstance(owner, tuple) or identifier(item) in records.nodes
