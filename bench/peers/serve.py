"""Times OpenSees and MoorPy for the benchmark. It reads a job's name from each line, and answers with one sample.

    micromamba create -y -p ~/estai-peers -c conda-forge python=3.12 opensees=3.8.0 moorpy scipy
    ESTAI_PEER_PYTHON=~/estai-peers/bin/python npm run bench

A job builds its model, which is not timed, and returns what is timed and how to judge its result.
"""
import json
import math
import statistics
import sys
import time
from pathlib import Path

import mast
import opensees as ops
from moorpy.Catenary import catenary

SAMPLE_SECONDS = 0.06


def reference(name):
    return json.loads((Path(__file__).parents[2] / "test/data" / name).read_text())


STATIC = reference("samples/mast-150m.json")
DYNAMIC = reference("samples/mast-150m-dynamics.json")
GUY_FORCE = reference("theses/cables.json")[0]["CABLE_FB"][0]


def dynamic_reference(words):
    return next(values for title, values in DYNAMIC.items() if words in title)


def error(found, expected):
    return float(max(abs(a - b) for a, b in zip(found, expected, strict=True)) / max(map(abs, expected)))


def cable():
    """Bublitz's guy. OpenSees cannot be asked for one element, so 1,000 share a node, and each iteration counts."""
    count, pull = 1000, 60_000.0
    ops.wipe()
    mast.freedoms(3)
    ops.node(1, 229.8, 0.0, 0.0)
    ops.fix(1, 1, 1, 1)
    ops.node(2, 0.0, 0.0, 304.8)
    ops.fix(2, 0, 1, 1)
    for tag in range(1, count + 1):
        mast.add_cable(tag, 1, 2, 23.36, 3.56e7, 381.0)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(2, -count * pull, 0.0, 0.0)
    mast.choose_statics()

    def judge(_):
        H = catenary(229.8 - ops.nodeDisp(2, 1), 304.8, 381.0, 3.56e7, 23.36, CB=-1000, Tol=1e-10)[0]
        return error([H], [pull]), count * ops.testIter()

    return lambda: mast.advance(1), judge


def moorpy():
    def judge(forces):
        return error([-forces[2], 0, forces[3]], GUY_FORCE), 1

    return lambda: catenary(229.8, 304.8, 381.0, 3.56e7, 23.36, CB=-1000), judge


def static():
    mast.build()

    def judge(_):
        found = [u for node in mast.SHAFT[::10] for u in ops.nodeDisp(node)[:3]]
        return error(found, [u for row in STATIC["displacement"] for u in row]), 1

    return mast.solve_wind, judge


def modes():
    mast.build(elements_per_guy=10)
    mast.solve_permanent()

    def run():
        ops.wipeAnalysis()
        return [math.sqrt(value) / math.tau for value in ops.eigen(10)]

    return run, lambda found: (error(found, dynamic_reference("vibrating guys")), 1)


def transient():
    """From rest under the wind, 0.3 sin(pi t) times the wind is added for 10 s. C = 0.2 M."""
    mast.build()
    mast.solve_wind()
    ops.timeSeries("Trig", 3, 0.0, 1e9, 2.0, "-factor", 0.3)
    mast.load_with_wind(3)
    ops.rayleigh(0.2, 0.0, 0.0, 0.0)
    mast.choose_solver()
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")

    def second():
        mast.advance(100, 0.01)
        return ops.nodeDisp(mast.TOP, 1)

    return lambda: [second() for _ in range(10)], lambda found: (error(found, dynamic_reference("at t =")), 1)


def oscillator():
    """10,000 steps of 0.01 s by Wilson's method with theta 1.4, judged against the exact steady state."""
    c, k, omega = 0.2 * math.pi, math.tau**2, 1.4 * math.pi
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    for node in (1, 2):
        ops.node(node, 0.0)
    ops.fix(1, 1)
    ops.mass(2, 1.0)
    ops.uniaxialMaterial("Elastic", 1, k, c)
    ops.element("zeroLength", 1, 1, 2, "-mat", 1, "-dir", 1)
    ops.timeSeries("Trig", 1, 0.0, 1e9, math.tau / omega, "-factor", 10.0)
    ops.pattern("Plain", 1, 1)
    ops.load(2, 1.0)
    mast.choose_solver("Linear")
    ops.integrator("WilsonTheta", 1.4)
    ops.analysis("Transient")

    def judge(_):
        # The run ends on a whole number of the load's periods.
        amplitude = 10 / complex(k - omega**2, c * omega)
        return abs(ops.nodeDisp(2, 1) - amplitude.imag) / abs(amplitude), 1

    return lambda: mast.advance(10_000, 0.01), judge


def sample(job):
    times = []
    end = time.perf_counter() + SAMPLE_SECONDS
    while not times or time.perf_counter() < end:
        run, judge = job()
        start = time.perf_counter()
        result = run()
        elapsed = time.perf_counter() - start
        distance, operations = judge(result)
        times.append(elapsed / operations)
    return {"seconds": statistics.median(times), "error": distance}


JOBS = {job.__name__: job for job in (cable, moorpy, static, modes, transient, oscillator)}

for line in sys.stdin:
    print("\nanswer", json.dumps(sample(JOBS[line.strip()])), flush=True)
