"""Collapse loads of bowed angles by fibre beam-columns in OpenSees 3.8. It writes opensees-angles.json beside itself.

Nothing here is shared with Estai's model: the fibres, the elements, the kinematics and the path control all differ.
Lengths are in mm and stresses in MPa.
"""
import json
from pathlib import Path

import numpy as np
import opensees as ops

ELEMENTS = 32
PUGLIA = dict(legs=(25.4, 25.4, 3.175), length=500, E=205e3)
CURVE = [(0.0009, 180), (0.002, 260), (0.02, 330)]
MEASURED = [(0, 0), (200, 0.9), (450, 0.5), (700, -0.6), (1000, -0.2), (1200, 0)]
CASES = [
    *(dict(PUGLIA, fy=250, residual=r, n=n, side=side) for r, n, side in
      [(0, 1000, "toes"), (0, 1500, "toes"), (0, 2000, "toes"), (0, 1000, "heel"), (0.3, 1000, "toes"), (0.3, 1000, "heel")]),
    dict(legs=(50, 50, 6), length=400, E=200e3, fy=345, residual=0.3, n=500, side="toes"),
    dict(legs=(50, 50, 6), length=1900, E=200e3, fy=345, residual=0.3, n=250, side="heel"),
    dict(legs=(50, 50, 6), length=800, E=200e3, curve=CURVE, residual=0, n=1000, side="toes"),
    dict(legs=(50, 50, 6), length=1200, E=200e3, fy=250, residual=0, measured=MEASURED),
    dict(legs=(100, 100, 6), length=1500, E=200e3, fy=345, residual=0, n=1000, side="across"),
    dict(legs=(100, 100, 5), length=2000, E=200e3, fy=345, residual=0.3, n=1000, side="across"),
    dict(legs=(100, 65, 7), length=1200, E=200e3, fy=345, residual=0, n=1000, side="heel"),
]


def fibres(h, b, t):
    """Centroidal principal coordinates, area and residual pattern of small cells; and the shear centre."""
    cells = []
    for x0, y0, w, d, nx, ny in [(0, 0, t, t, 6, 6), (t, 0, b - t, t, 36, 6), (0, t, t, h - t, 6, 36)]:
        cells += [(x0 + (i + 0.5) * w / nx, y0 + (j + 0.5) * d / ny, w * d / nx / ny) for i in range(nx) for j in range(ny)]
    x, y, area = np.array(cells).T
    pattern = np.interp(np.maximum(x / b, y / h), [0, 0.5, 1], [-1, 1, -1])
    centre = np.array([x @ area, y @ area]) / area.sum()
    points = np.c_[x, y] - centre
    axes = np.linalg.eigh(points.T @ (points * area[:, None]))[1]
    axes *= np.sign(axes[1])
    u, v = (points @ axes).T
    basis = np.c_[np.ones_like(u), u, v]
    pattern -= basis @ np.linalg.solve(basis.T @ (basis * area[:, None]), basis.T @ (pattern * area))
    return u, v, area, pattern, (np.array([t / 2, t / 2]) - centre) @ axes


def collapse(case, sense):
    L, E = case["length"], case["E"]
    u, v, area, pattern, (uS, vS) = fibres(*case["legs"])
    z = np.linspace(0, L, (48 if "measured" in case else ELEMENTS) + 1)
    if "measured" in case:
        bow_u = np.interp(z, *np.array(case["measured"]).T)
        bow_v = 0 * z
    else:
        wave = L / case["n"] * np.sin(np.pi * z / L)
        bow_u = {"toes": 1, "heel": -1, "across": -0.01}[case["side"]] * wave
        bow_v = sense * (1 if case["side"] == "across" else 0.01) * wave

    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    if "curve" in case:
        ops.uniaxialMaterial("MultiLinear", 1, *[float(x) for point in case["curve"] + [(1, 331)] for x in point])
    else:
        ops.uniaxialMaterial("Steel01", 1, float(case["fy"]), E, 1e-6)
    materials = [1] * len(u)
    if case["residual"]:
        materials = list(range(2, len(u) + 2))
        for tag, share in zip(materials, pattern):
            ops.uniaxialMaterial("InitStrainMaterial", tag, 1, float(share * case["residual"] * case["fy"] / E))
    # The element has no warping, so the warping stiffness of one half wave is added to GJ.
    h, b, t = case["legs"]
    GJ = 0.385 * E * area.sum() * t**2 / 3 + (np.pi / L) ** 2 * E * t**3 * ((h - t / 2) ** 3 + (b - t / 2) ** 3) / 36
    ops.section("FiberAsym", 1, float(uS), float(vS), "-GJ", float(GJ))
    for fibre in zip(u.tolist(), v.tolist(), area.tolist(), materials):
        ops.fiber(*fibre)
    ops.beamIntegration("Legendre", 1, 1, 3)
    ops.geomTransf("Corotational", 1, 0.0, 0.0, 1.0)
    for node, point in enumerate(zip(z.tolist(), bow_u.tolist(), bow_v.tolist()), 1):
        ops.node(node, *point)
    last = len(z)
    for node in range(1, last):
        ops.element("dispBeamColumnAsym", node, node, node + 1, 1, 1, "-shearCenter", float(uS), float(vS))
    ops.fix(1, 1, 1, 1, 1, 0, 0)
    ops.fix(last, 0, 1, 1, 1, 0, 0)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    # The nodes lie on the shear centre: these moments move the load to the centroid.
    ops.load(last, -1.0, 0.0, 0.0, 0.0, float(vS), float(-uS))
    ops.load(1, 0.0, 0.0, 0.0, 0.0, float(-vS), float(uS))
    ops.system("BandGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.test("NormDispIncr", 1e-7, 40)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1000.0)
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    if case.get("side") == "across":
        middle = (last + 1) // 2
        ops.integrator("DisplacementControl", middle, 4, float(np.copysign(2e-4, ops.nodeDisp(middle, 4))))
    else:
        node = int(np.argmax(np.abs(bow_u)))
        ops.integrator("DisplacementControl", node + 1, 2, float(bow_u[node]) / 60)
    peak = 0
    while ops.analyze(1) == 0:
        if ops.getLoadFactor(1) < peak:
            return peak
        peak = ops.getLoadFactor(1)
    raise RuntimeError(f"no peak in {case}")


def arguments(case):
    if "curve" in case:
        steel, options = [["strain", "stress [MPa]"], *case["curve"]], ""
    else:
        steel, options = f"{case['fy']} MPa", f"E={case['E'] / 1e3:g} GPa; "
    if "measured" in case:
        bow = [["position [mm]", "offset [mm]"], *case["measured"]]
    else:
        bow, options = f"L/{case['n']}", f"{options}side={case['side']}; "
    section = "L " + "x".join(map(str, case["legs"]))
    return [section, case["length"] / 1e3, steel, bow, f"{options}residual stress={case['residual']}"]


rows = []
for case in CASES:
    senses = [1] if case["legs"][0] == case["legs"][1] else [1, -1]
    rows.append(json.dumps({"args": arguments(case), "collapse load": round(min(collapse(case, s) for s in senses), 1)}))
    print(rows[-1], flush=True)
source = "OpenSees 3.8.0: corotational dispBeamColumnAsym elements with 468 fibres, by opensees-angles.py"
Path(__file__).with_suffix(".json").write_text(f'{{"source": "{source}",\n "cases": [\n  ' + ",\n  ".join(rows) + "\n ]\n}\n")
