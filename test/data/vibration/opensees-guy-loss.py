"""Writes opensees-guy-loss.json: the 150 m mast in its wind loses a top guy. Run from the repository's root."""
import json
import sys

sys.path.insert(0, "bench/peers")
import mast
from mast import ops

ELEMENTS, DT, STEPS, EVERY = 20, 0.005, 500, 50

mast.build(elements_per_guy=ELEMENTS)
mast.solve_wind()
# The top level's second guy, at the azimuth 330, is the fourteenth to be built. Its nodes stay, held.
first = 1000 + len(mast.LEVELS) + 13 * ELEMENTS
for tag in range(first, first + ELEMENTS):
    ops.remove("element", tag)
    if tag > first:
        ops.fix(tag, 1, 1, 1)
ops.rayleigh(0.2, 0.0, 0.0, 0.0)
mast.choose_solver()
ops.system("UmfPack")
# The average acceleration rule blows up once the guys snap taut.
ops.integrator("HHT", 0.7)
ops.analysis("Transient")
top = []
for _ in range(STEPS // EVERY):
    mast.advance(EVERY, DT)
    top.append([round(u, 5) for u in ops.nodeDisp(mast.TOP)[:2]])
with open("test/data/vibration/opensees-guy-loss.json", "w") as file:
    json.dump({"computed with": "OpenSees 3.8.0, by opensees-guy-loss.py", "top ux, uy [m] every 0.25 s": top}, file)
