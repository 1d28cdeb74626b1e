"""Refines a deck of beams or shells, to show that a difference is one of the mesh."""

import itertools
from collections import defaultdict
from fractions import Fraction

LINE = [(-1,), (0,), (1,)]
QUAD = [(-1, -1), (1, -1), (1, 1), (-1, 1), (0, -1), (1, 0), (0, 1), (-1, 0)]
PLACES = {"B32": LINE, "B32R": LINE, "S8": QUAD, "S8R": QUAD}


def shape_function(node, at):
    if len(at) == 1:
        return at[0] * (at[0] + node[0]) / 2 if node[0] else 1 - at[0] ** 2
    x, y = at[0] * node[0], at[1] * node[1]
    if 0 in node:
        return (1 - at[node.index(0)] ** 2) * (1 + x + y) / 2
    return (1 + x) * (1 + y) * (x + y - 1) / 4


def cards(text):
    """Returns the keyword, the parameters and the data lines of each card."""
    found = []
    for line in text.upper().replace(" ", "").splitlines():
        fields = line.rstrip(",").split(",")
        if line.startswith("*") and not line.startswith("**"):
            found.append((fields[0], dict((field.split("=") + [""])[:2] for field in fields[1:]), []))
        elif line and not line.startswith("**"):
            found[-1][2].append(fields)
    return found


def members(sets, name):
    return [name] if name.isdigit() else sets[name]


def refined(text, parts):
    """Cuts each element into so many along each side. The old nodes keep their numbers and their loads."""
    deck = cards(text)
    points = {row[0]: [float(x or 0) for x in (row + ["0"] * 3)[1:4]] for key, _, rows in deck if key == "*NODE" for row in rows}
    sets = {"NSET": defaultdict(list), "ELSET": defaultdict(list)}
    for key, parameters, rows in deck:
        kind = {"*NODE": "NSET", "*ELEMENT": "ELSET", "*NSET": "NSET", "*ELSET": "ELSET"}.get(key)
        for row in rows if kind in parameters else []:
            if "GENERATE" in parameters:
                row = [str(i) for i in range(int(row[0]), int(row[1]) + 1, int((row + ["1"])[2]))]
            for name in row[: 1 if key in ("*NODE", "*ELEMENT") else None]:
                sets[kind][parameters[kind]] += members(sets[kind], name)

    # A new node is known by the weights of the old ones in it, so that neighbours share it.
    numbers = {frozenset([(node, 1)]): node for node in points}
    free = itertools.count(10_000)
    children = defaultdict(dict)
    for key, parameters, rows in deck:
        if key == "*ELEMENT":
            places = PLACES[parameters["TYPE"]]
            old, rows[:] = rows[:], []
            for row, cell in itertools.product(old, itertools.product(range(parts), repeat=len(places[0]))):
                children[row[0]][cell] = str(next(free))
                rows.append([children[row[0]][cell]])
                for place in places:
                    at = [Fraction(2 * i + 1 + xi, parts) - 1 for i, xi in zip(cell, place)]
                    weights = frozenset((node, w) for node, own in zip(row[1:], places) if (w := shape_function(own, at)))
                    rows[-1].append(numbers.setdefault(weights, str(next(free))))

    out = ["*NODE"]
    for weights, number in numbers.items():
        if number not in points:
            out.append(number + "".join(f",{sum(w * points[node][i] for node, w in weights):.12e}" for i in range(3)))
    for key, parameters, rows in deck:
        if key == "*ELSET":
            rows = [[child] for old in sets["ELSET"][parameters["ELSET"]] for child in children[old].values()]
            parameters.pop("GENERATE", None)
        elif key == "*DLOAD":
            rows = [[child, *row[1:]] for row in rows for old in members(sets["ELSET"], row[0])
                    for child in children[old].values() ]
        elif key == "*BOUNDARY":
            held = {(node, dof) for row in rows for node in members(sets["NSET"], row[0]) for dof in range(int(row[1]), int(row[:3][-1]) + 1)}
            rows = [[number, str(dof)] for weights, number in numbers.items() for dof in range(1, 7) if all((node, dof) in held for node, _ in weights)]
        elif key in ("*NORMAL", "*NODALTHICKNESS", "*ELPRINT"):
            continue
        out.append(",".join([key, *(f"{name}={value}".rstrip("=") for name, value in parameters.items())]))
        out += map(",".join, rows)
    return "\n".join(out) + "\n"
