"""The 150 m sample mast (test/data/samples/mast-150m.csv) in OpenSees."""
import math

import opensees as ops
from moorpy.Catenary import catenary

G = 9.80665
HEIGHT, BEAMS = 150.0, 50
SHAFT_EA, SHAFT_EI, SHAFT_GJ, SHAFT_MASS = 1.2e9, 2.88e8, 2.31e7, 75.0
GUY_EA, GUY_MASS = 2.475e7, 1.25
# Height, anchor radius and unstretched length of the three guys at each level.
LEVELS = [(30, 60, 67.03109), (60, 60, 84.78765), (90, 60, 108.08257), (120, 100, 156.09701), (150, 100, 180.15116)]
WIND = (563.815572472, 205.212085995)
TOP = BEAMS + 1
SHAFT = range(1, TOP + 1)


def tributary(node):
    return HEIGHT / BEAMS / (2 if node in (1, TOP) else 1)


def freedoms(count):
    ops.model("basic", "-ndm", 3, "-ndf", count)


def add_cable(tag, start, end, weight, EA, length):
    ops.element("CatenaryCable", tag, start, end, -weight, EA, 1.0, length, 0.0, 0.0, 0.0, 1e-12, 1, 0)


def choose_solver(algorithm="Newton"):
    ops.wipeAnalysis()
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-8, 100)
    ops.algorithm(algorithm)


def choose_statics():
    choose_solver()
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")


def advance(*steps):
    if ops.analyze(*steps) != 0:
        raise RuntimeError("OpenSees did not converge")


def profile(height, radius, length, elements):
    """Distance from the axis, and height, of each node of a guy but its top. They start at the anchor."""
    w = GUY_MASS * G
    H, V0 = catenary(radius, height, length, GUY_EA, w, CB=-1000, Tol=1e-10)[:2]
    for k in range(elements):
        s = length * k / elements
        V = V0 + w * s
        x = H * (s / GUY_EA + (math.asinh(V / H) - math.asinh(V0 / H)) / w)
        z = s * (V0 + V) / (2 * GUY_EA) + (math.hypot(H, V) - math.hypot(H, V0)) / w
        yield float(radius - x), float(z)


def build(elements_per_guy=1):
    ops.wipe()
    masses = {node: SHAFT_MASS * tributary(node) for node in SHAFT}
    freedoms(6)
    ops.geomTransf("Corotational", 1, 1.0, 0.0, 0.0)
    for node in SHAFT:
        ops.node(node, 0.0, 0.0, (node - 1) * HEIGHT / BEAMS)
    for node in SHAFT[1:]:
        ops.element("elasticBeamColumn", node, node - 1, node, SHAFT_EA, 1.0, 1.0, SHAFT_GJ, SHAFT_EI, SHAFT_EI, 1)
    ops.fix(1, 1, 1, 1, 0, 0, 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for node, mass in masses.items():
        ops.load(node, 0.0, 0.0, -G * mass, 0.0, 0.0, 0.0)

    # A catenary element takes only nodes of three freedoms, so each level has one that follows the shaft.
    freedoms(3)
    tags = iter(range(1000, 100_000))
    followers = {level: next(tags) for level in LEVELS}
    for (height, radius, length), follower in followers.items():
        leader = 1 + round(BEAMS * height / HEIGHT)
        ops.node(follower, 0.0, 0.0, float(height))
        ops.equalDOF(leader, follower, 1, 2, 3)
        piece = length / elements_per_guy
        for turn in range(3):
            cos, sin = math.cos(turn * math.tau / 3), math.sin(turn * math.tau / 3)
            chain = []
            for out, z in profile(height, radius, length, elements_per_guy):
                chain.append(next(tags))
                ops.node(chain[-1], out * cos, out * sin, z)
            ops.fix(chain[0], 1, 1, 1)
            for node, above in zip(chain, chain[1:] + [follower]):
                add_cable(node, node, above, GUY_MASS * G, GUY_EA, piece)
            for node in chain[1:]:
                ops.mass(node, *[GUY_MASS * piece] * 3)
            masses[leader] += GUY_MASS * piece / 2
    freedoms(6)
    for node, mass in masses.items():
        ops.mass(node, mass, mass, mass, 0.0, 0.0, 0.0)


def load_with_wind(series):
    ops.pattern("Plain", series, series)
    for node in SHAFT:
        ops.load(node, *(q * tributary(node) for q in WIND), 0.0, 0.0, 0.0, 0.0)


def solve_permanent():
    choose_statics()
    advance(1)
    ops.loadConst("-time", 0.0)


def solve_wind():
    solve_permanent()
    ops.timeSeries("Linear", 2)
    load_with_wind(2)
    advance(1)
    ops.loadConst("-time", 0.0)
