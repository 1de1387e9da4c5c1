import { add, scale, subtract, ZERO } from '../algebra/vector.ts';
import { Cable, type CableLoads } from '../cable/cable.ts';
import { lengthForTension } from '../cable/length.ts';
import { SolverError } from '../solver-error.ts';
import { keyHeights, sectionAt } from './beam-shaft.ts';
import { nearestLevel } from './shaft.ts';
import { restsOnGround, weightOf, type Guy, type GuyLoads, type Tower } from './tower.ts';

/** A guy's loads, times a factor, as the engine takes them. Whatever lies past its end is cut off. */
export function cableLoadsOf(
  { expansion }: Guy,
  length: number,
  { lines, points, temperature }: GuyLoads,
  factor: number,
): CableLoads {
  const isWhole = ({ from, to }: GuyLoads['lines'][number]): boolean => from <= 0 && to >= length;
  return {
    uniform: lines.reduce((sum, line) => (isWhole(line) ? add(sum, scale(line.load, factor)) : sum), ZERO),
    lines: lines
      .filter((line) => !isWhole(line) && line.from < length)
      .map(({ from, to, load }) => ({ from, to: Math.min(to, length), load: scale(load, factor) })),
    points: points.map(({ at, force }) => ({ at: Math.min(at, length), force: scale(force, factor) })),
    thermalStrain: factor * temperature * expansion,
  };
}

/** How far each level sinks under the permanent loads and these upward pulls, with the mast held plumb. */
function shortening(tower: Tower, levels: readonly number[], pulls: readonly number[]): number[] {
  const carried = weightOf(tower.equipment, tower.gravity);
  const atLevel = levels.map(() => 0);
  tower.guys.forEach(({ top }, i) => (atLevel[nearestLevel(levels, top[2])] += pulls[i]));
  for (const { z, force } of [...carried.points, ...tower.permanent.points])
    atLevel[nearestLevel(levels, z)] += force[2];

  const stretches = levels.map(() => 0);
  let force = 0;
  for (let level = levels.length - 1; level > 0; level--) {
    const [low, high] = [levels[level - 1], levels[level]];
    const { EA, mass } = sectionAt(tower, (low + high) / 2);
    force += atLevel[level];
    let integral = force * (high - low);
    const weight = { from: low, to: high, load: [0, 0, -mass * tower.gravity] };
    for (const { from, to, load } of [weight, ...carried.lines, ...tower.permanent.lines]) {
      const [start, end] = [Math.max(from, low), Math.min(to, high)];
      if (end <= start) continue;
      force += load[2] * (end - start);
      integral += load[2] * (end - start) * ((start + end) / 2 - low);
    }
    stretches[level] = integral / EA;
  }
  let sunk = 0;
  return stretches.map((stretch) => (sunk -= stretch));
}

function hang(tower: Tower, index: number, sunk: number): { length: number; pull: number } {
  const guy = tower.guys[index];
  const given = tower.permanent.guys[index] ?? { lines: [], points: [], temperature: 0 };
  const weight = { from: 0, to: Infinity, load: [0, 0, -guy.mass * tower.gravity] as const };
  // Pretensions are given at the temperature that changes are counted from.
  const loadsFor = (length: number): CableLoads =>
    cableLoadsOf(guy, length, { ...given, lines: [weight, ...given.lines], temperature: 0 }, 1);
  const chord = add(subtract(guy.anchor, guy.top), [0, 0, sunk]);
  const properties = { EA: guy.EA, exponent: guy.exponent, ground: restsOnGround(tower, guy) };
  try {
    const length = guy.length ?? lengthForTension(chord, guy.pretension as number, properties, loadsFor, 'anchor');
    const cable = new Cable({ ...properties, length }, loadsFor(length));
    cable.solve(...chord);
    return { length, pull: cable.topForce[2] };
  } catch (error) {
    if (!(error instanceof SolverError)) throw error;
    throw new SolverError(error.fault, error.reason, { ...error.details, guy: index });
  }
}

/** Guys that differ only by their azimuth hang alike. */
function shapeKey(tower: Tower, index: number): string {
  const { top, anchor, EA, mass, exponent, length, pretension } = tower.guys[index];
  const span = Math.hypot(anchor[0] - top[0], anchor[1] - top[1]).toPrecision(14);
  return tower.permanent.guys[index]
    ? String(index)
    : [span, top[2], anchor[2], EA, mass, exponent, length, pretension].join();
}

/**
 * Each guy's unstretched length. A pretension holds with the mast plumb but shortened, and the guys' pull shortens it,
 * so the two are found in turn. A failure names its `guy`.
 */
export function guyLengths(tower: Tower): number[] {
  const { guys } = tower;
  if (guys.every(({ length }) => length !== undefined)) return guys.map(({ length }) => length as number);
  const levels = keyHeights(tower);
  const keys = guys.map((_, index) => shapeKey(tower, index));
  let sunk = shortening(
    tower,
    levels,
    guys.map(() => 0),
  );
  for (let pass = 0; pass < 200; pass++) {
    const hung: ReturnType<typeof hang>[] = [];
    guys.forEach(({ top }, index) =>
      hung.push(hung[keys.indexOf(keys[index])] ?? hang(tower, index, sunk[nearestLevel(levels, top[2])])),
    );
    const next = shortening(
      tower,
      levels,
      hung.map(({ pull }) => pull),
    );
    const change = next.reduce((most, value, level) => Math.max(most, Math.abs(value - sunk[level])), 0);
    if (change <= 1e-11 * tower.height) return hung.map(({ length }) => length);
    // A guy of given length pulls less as the mast sinks, and on a soft mast that would overshoot.
    sunk = pass < 4 ? next : next.map((value, level) => (value + 3 * sunk[level]) / 4);
  }
  throw new SolverError('no-convergence', 'pretension');
}
