"""Writes opensees-frames.json: three frames of our own, and the benchmark's lattices and net, solved by OpenSees.
It needs the opensees module and numpy.

Each beam is cut into 16 and then 32 corotational elements, and the two answers are extrapolated to zero length.
"""
import json
import pathlib

import numpy as np
import opensees as ops

FREEDOMS = ["ux", "uy", "uz", "rx", "ry", "rz"]
ALL = "ux uy uz rx ry rz"
PIN = "ux uy uz"


def beam(a, b, EIy, EIz, GJ, roll=0, weight=0):
    return {"from": a, "to": b, "kind": "beam", "EA": 6e8, "EIy": EIy, "EIz": EIz, "GJ": GJ, "roll": roll, "weight": weight}


FRAMES = {
    "swaying portal": {
        "nodes": [[1, 0, 0, 0, ALL], [2, 6, 0, 0, ALL], [3, 6, 4, 0, PIN], [4, 0, 4, 0.5, ALL],
                  [5, 0, 0, 5, ""], [6, 6, 0, 5, ""], [7, 6.5, 4, 6, ""], [8, 0, 4, 6, ""]],
        "members": [beam(1, 5, 3e6, 1e6, 4e5, 0, 300), beam(6, 2, 3e6, 1e6, 4e5, 30, 300),
                    beam(3, 7, 3e6, 1e6, 4e5, 0, 300), beam(4, 8, 3e6, 1e6, 4e5, 90, 300),
                    beam(5, 6, 5e6, 8e5, 3e5, 0, 4000), beam(6, 7, 5e6, 8e5, 3e5, -20, 4000),
                    beam(7, 8, 5e6, 8e5, 3e5, 0, 4000), beam(8, 5, 5e6, 8e5, 3e5, 0, 4000)],
        "point loads": [[5, 2e4, 8e3, -1.5e5], [6, 0, 0, -1.5e5], [7, 0, -3e3, -1e5], [8, 5e3, 0, -1.5e5]],
        "line loads": [[1, 1500, 0, 0], [5, 0, 900, 0]],
        "movements": [[2, 0.01, 0, -0.03]],
    },
    "stayed cantilever": {
        "nodes": [[1, 0, 0, 0, ALL], [2, 5, 0, 0.5, ""], [3, 9, 1, 1, ""], [4, 0, 3, 6, PIN], [5, 0, -3, 6, PIN],
                  [6, 0, 0, -4, PIN]],
        "members": [beam(1, 2, 2e6, 9e5, 5e5, 0, 400), beam(2, 3, 2e6, 9e5, 5e5, 15, 400),
                    {"from": 4, "to": 3, "kind": "cable", "EA": 8e6, "length": 10.5, "weight": 30},
                    {"from": 3, "to": 5, "kind": "cable", "EA": 8e6, "length": 11.1, "weight": 30},
                    {"from": 6, "to": 2, "kind": "tie", "EA": 1e7, "length": 6.72},
                    {"from": 4, "to": 2, "kind": "bar", "EA": 2e6, "length": 8}],
        "point loads": [[3, 0, 4e3, -2.5e4], [2, 0, -2e3, -3e4]],
        "line loads": [],
        "movements": [],
    },
    "curling bracket": {
        "nodes": [[1, 0, 0, 0, ALL], [2, 0, 0, 3, ""], [3, 2, 0, 3, ""], [4, 2, 2, 3, ""]],
        "members": [beam(1, 2, 4e4, 2.5e4, 2e4), beam(2, 3, 4e4, 2.5e4, 2e4, 40), beam(3, 4, 4e4, 2.5e4, 2e4)],
        "point loads": [[4, 500, 0, -2000]],
        "line loads": [[3, 0, 0, -200]],
        "movements": [],
    },
}


def local_z(chord, roll):
    x = chord / np.linalg.norm(chord)
    y = np.cross([0, 0, 1], x) if np.hypot(x[0], x[1]) > 0 else np.array([0.0, 1.0, 0.0])
    y /= np.linalg.norm(y)
    return np.cross(x, y) * np.cos(np.radians(roll)) - y * np.sin(np.radians(roll))


def add_beam(member, ends, load, cuts, tags, loads):
    chord = ends[1] - ends[0]
    chain = [member["from"]] + [next(tags) for _ in range(cuts - 1)] + [member["to"]]
    for k in range(1, cuts):
        ops.node(chain[k], *(ends[0] + chord * k / cuts))
    axes = next(tags)
    ops.geomTransf("Corotational", axes, *local_z(chord, member["roll"]))
    for a, b in zip(chain, chain[1:]):
        ops.element("elasticBeamColumn", next(tags), a, b, member["EA"], 1.0, 1.0, member["GJ"], member["EIy"], member["EIz"], axes)
        loads += [(node, load * np.linalg.norm(chord) / cuts / 2) for node in (a, b)]


def add_link(member, ends, tags):
    tag, EA, length = next(tags), member["EA"], member["length"]
    if member["kind"] == "cable":
        ops.element("CatenaryCable", tag, member["from"], member["to"], -member["weight"], EA, 1.0, length, 0.0, 0.0, 0.0, 1e-10, 20, 0)
        return
    chord = np.linalg.norm(ends[1] - ends[0])
    modulus, strained = EA * chord / length, next(tags)
    ops.uniaxialMaterial("Elastic", tag, modulus, 0.0, modulus if member["kind"] == "bar" else 0.0)
    ops.uniaxialMaterial("InitStrainMaterial", strained, tag, 1 - length / chord)
    ops.element("corotTruss", tag, member["from"], member["to"], 1.0, strained)


def solve(frame, cuts, steps=100):
    ops.wipe()
    count = 6 if any(member["kind"] == "beam" for member in frame["members"]) else 3
    ops.model("basic", "-ndm", 3, "-ndf", count)
    tags, loads = iter(range(10**5, 10**7)), []
    at = {node[0]: np.array(node[1:4], float) for node in frame["nodes"]}
    moved = {row[0]: row[1:] for row in frame["movements"]}
    turning = {m[end] for m in frame["members"] if m["kind"] == "beam" for end in ("from", "to")}
    for node, *_, support in frame["nodes"]:
        ops.node(node, *at[node])
        held = [k > 2 and node not in turning or name in support.split() and not (node in moved and k < 3) for k, name in enumerate(FREEDOMS)]
        if any(held[:count]):
            ops.fix(node, *map(int, held[:count]))
    for number, member in enumerate(frame["members"], 1):
        ends = at[member["from"]], at[member["to"]]
        if member["kind"] == "beam":
            load = sum((np.array(row[1:], float) for row in frame["line loads"] if row[0] == number), np.array([0, 0, -member["weight"]], float))
            add_beam(member, ends, load, cuts, tags, loads)
        elif member["kind"] == "cable":
            add_cable_ends(member, at, tags)
        else:
            add_link(member, ends, tags)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for node, force in loads + [(row[0], row[1:]) for row in frame["point loads"]]:
        ops.load(node, *map(float, force), *[0.0] * (count - 3))
    for node, movement in moved.items():
        for k, distance in enumerate(movement):
            ops.sp(node, k + 1, float(distance))
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("UmfPack")
    ops.test("NormDispIncr", 1e-8, 100)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1 / steps)
    ops.analysis("Static")
    assert ops.analyze(steps) == 0
    return np.array([ops.nodeDisp(node)[:3] for node in at])


def add_cable_ends(member, at, tags):
    """OpenSees's cable joins nodes of three freedoms, so each end gets a twin that follows the frame's node."""
    ops.model("basic", "-ndm", 3, "-ndf", 3)
    twins = {end: next(tags) for end in ("from", "to")}
    for end, twin in twins.items():
        ops.node(twin, *at[member[end]])
        ops.equalDOF(member[end], twin, 1, 2, 3)
    add_link({**member, **twins}, None, tags)
    ops.model("basic", "-ndm", 3, "-ndf", 6)


def lattice(panels, kind):
    """As bench/jobs/frame.ts builds it."""
    corners, share = [(0, 0), (8, 0), (4, 7)], (250 / panels) ** 2
    node = lambda level, corner: 3 * level + corner % 3 + 1
    nodes = [[node(level, c), *corners[c], 3 * level, "" if level else PIN] for level in range(panels + 1) for c in range(3)]
    links = [(node(level - down, c), node(level, c + aside))
             for level in range(1, panels + 1) for c in range(3) for down, aside in ((1, 0), (0, 1), (1, 1), (1, 2))]
    length = lambda a, b: float(np.linalg.norm(np.subtract(nodes[a - 1][1:4], nodes[b - 1][1:4])))
    members = [{**beam(a, b, 4e6, 4e6, 3e6), "kind": kind, "EA": 4e9, "length": length(a, b)} for a, b in links]
    loads = [[node(panels, c), 500 * share, 0, -4e4 * share] for c in range(3)]
    return {"nodes": nodes, "members": members, "point loads": loads, "line loads": [], "movements": []}


def net(count=50, k=0.01, prestress=6e4, load=800):
    """As test/node/nets/roofs.ts builds its square."""
    step, side = 60 / (count + 1), range(count + 2)
    place = lambda i, j: np.array([i * step - 30, j * step - 30, k / 2 * ((i * step - 30) ** 2 - (j * step - 30) ** 2)])
    node = lambda i, j: j * len(side) + i + 1
    inside = lambda i, j: 0 < i <= count and 0 < j <= count
    members = []
    for ends in (((i, j), (i + di, j + dj)) for i in side for j in side for di, dj in ((1, 0), (0, 1))):
        if inside(*ends[0]) or inside(*ends[1]):
            chord = np.linalg.norm(place(*ends[1]) - place(*ends[0]))
            length = chord / (1 + prestress * chord / step / 3e7)
            members.append({"from": node(*ends[0]), "to": node(*ends[1]), "kind": "tie", "EA": 3e7 * step, "length": length})
    nodes = [[node(i, j), *place(i, j), "" if inside(i, j) else PIN] for j in side for i in side]
    loads = [[node(i, j), 0, 0, -load * step**2] for i in side for j in side if inside(i, j)]
    return {"nodes": nodes, "members": members, "point loads": loads, "line loads": [], "movements": []}


sway = lambda panels, kind, cuts: float(np.linalg.norm(solve(lattice(panels, kind), cuts, 2), axis=1).max())
LARGE = {
    "max displacement of 3000 bars": sway(250, "bar", 1),
    "max displacement of 30000 bars": sway(2500, "bar", 1),
    "max displacement of 3000 beams": (4 * sway(250, "beam", 4) - sway(250, "beam", 2)) / 3,
    "min w of the 50 by 50 net": float(solve(net(), 1, 2)[:, 2].min()),
}

for frame in FRAMES.values():
    coarse, fine = solve(frame, 16), solve(frame, 32)
    frame["displacements"] = [[node[0], *(float(f"{u:.7g}") for u in row)] for node, row in zip(frame["nodes"], (4 * fine - coarse) / 3)]

result = {
    "title": "Frames of our own, in N and m",
    "computed_with": "OpenSees 3.8.0 by opensees-frames.py: 16 and 32 corotational elements a beam, extrapolated to zero length (2 and 4 in the lattice).",
    "tolerance": {"displacement": "1e-4 of the largest"},
    "frames": FRAMES,
    "large": LARGE,
}
pathlib.Path(__file__).with_suffix(".json").write_text(json.dumps(result))
