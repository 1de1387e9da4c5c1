/**
 * A cable that lands and is lifted again. The ground only pushes up, so the cable is a row of free arches, each as if it
 * hung from a top with a lower vertical force than the one before. An arch leaves the ground at its lowest point before
 * the load that lifts it and comes back at its lowest point after, and its force makes the two equally high.
 */
import type { Cable } from './cable.ts';
import { addPart, clearSums, sums } from './integrals.ts';
import { ABOVE, DIRECTION, INTENSITY, LENGTH, START, STRIDE } from './pieces.ts';
import { findRoot } from './root.ts';
import { hangingStretches, laidDown, type Stretch, tensionIn } from './stretches.ts';

/** The s and the height of the lowest point from `from` to `to`. It is where two stretches meet, or at an end of the cable. */
function lowestBetween(cable: Cable, stretches: readonly Stretch[], from: number, to: number): [number, number] {
  clearSums();
  let lowest: [number, number] = [from, Infinity];
  for (let i = 0; i <= stretches.length; i++) {
    const s = i < stretches.length ? stretches[i].start : cable.properties.length;
    if (s > to) break;
    if (s >= from && sums[2] < lowest[1]) lowest = [s, sums[2]];
    if (i < stretches.length) addPart(cable, stretches[i], stretches[i].length);
  }
  return lowest;
}

/** The s of every upward point load, and of the start of every upward line load. */
function uplifts({ pieces: { values: p, end } }: Cable): number[] {
  const places: number[] = [];
  for (let at = 0, above = p[ABOVE + 2]; at < end; at += STRIDE) {
    const qz = p[at + INTENSITY] * p[at + DIRECTION + 2];
    if (qz > 0 || p[at + ABOVE + 2] > above + 1e-14 * Math.abs(above)) places.push(p[at + START]);
    above = p[at + ABOVE + 2] + qz * p[at + LENGTH];
  }
  return places;
}

/** The part of some stretches from s = `from` to `to`. */
function between(stretches: readonly Stretch[], from: number, to: number): Stretch[] {
  return stretches.flatMap((part, i) => {
    const [start, end] = [Math.max(from, part.start), Math.min(to, stretches[i + 1]?.start ?? to)];
    return end > start ? [{ ...part, start, length: end - start, tension: tensionIn(part, start - part.start) }] : [];
  });
}

/** The cable from end to end, in runs that each hang or lie on the ground. The first hangs from the top, and may be empty. */
function findArches(cable: Cable): Stretch[][] {
  const { length } = cable.properties;
  const { values: p, totalLoad } = cable.pieces;
  const fromTop = hangingStretches(cable, cable.topForce[2]);
  let landed = cable.dz === 0 ? 0 : lowestBetween(cable, fromTop, 0, length)[0];
  const runs = [between(fromTop, 0, landed)];
  for (const uplift of uplifts(cable)) {
    if (uplift < landed) continue;
    let [arch, from, to] = [fromTop, uplift, uplift];
    // How much higher the arch comes back than it left. The last arch tried is the one kept.
    const rise = (vertical: number): number => {
      arch = between(hangingStretches(cable, vertical), landed, length);
      const [before, after] = [lowestBetween(cable, arch, landed, uplift), lowestBetween(cable, arch, uplift, length)];
      [from, to] = [before[0], after[0]];
      return after[1] - before[1];
    };
    const [low, high] = [p[ABOVE + 2] - 2 * totalLoad, p[ABOVE + 2] + 2 * totalLoad];
    findRoot(rise, [low, rise(low)], [high, rise(high)], 0, 2 * Number.EPSILON * (Math.abs(low) + Math.abs(high)));
    runs.push(between(fromTop, landed, from).map(laidDown), between(arch, from, to));
    landed = to;
  }
  return [...runs, between(fromTop, landed, length).map(laidDown)];
}

/** What `integratePieces` does for other cables. An arch's own vertical force is condensed out of the flexibility. */
export function integrateArches(cable: Cable, upTo: number = Infinity): void {
  if (upTo === Infinity) cable.arches = findArches(cable);
  clearSums();
  cable.arches.forEach((run, index) => {
    const [z, xz, yz, zz] = [sums[2], sums[6], sums[7], sums[8]];
    if (index > 0) sums[6] = sums[7] = sums[8] = 0;
    for (const part of run) if (upTo > part.start) addPart(cable, part, Math.min(part.length, upTo - part.start));
    if (index === 0) return;
    const last = run.at(-1);
    if (last && !last.grounded && upTo >= last.start + last.length && sums[8] > 0) {
      sums[3] -= (sums[6] * sums[6]) / sums[8];
      sums[4] -= (sums[6] * sums[7]) / sums[8];
      sums[5] -= (sums[7] * sums[7]) / sums[8];
      sums[2] = z;
    }
    [sums[6], sums[7], sums[8]] = [xz, yz, zz];
  });
}
