import fc from 'fast-check';
import { normalise, scale, type Vector } from '../../../worker/solver/algebra/vector.ts';
import type { CableLoads, CableProperties } from '../../../worker/solver/cable/cable.ts';

export interface Case {
  properties: CableProperties;
  loads: CableLoads;
  chord: Vector;
}

export const between = (low: number, high: number) =>
  fc.noBias(fc.integer({ min: 1, max: 999_999 })).map((k) => low + ((high - low) * k) / 1e6);
export const decades = (low: number, high: number) => between(low, high).map((power) => 10 ** power);
export const direction = fc.tuple(between(-1, 1), between(-1, 1), between(-1, 1)).map(normalise);
export const sized = (size: fc.Arbitrary<number>) => fc.tuple(direction, size).map(([unit, by]) => scale(unit, by));

/** Lengths along the cable, and forces, are drawn as shares of its length and of its weight. */
const cablesOf = (parts: Record<'ratio' | 'stiffness' | 'weight', fc.Arbitrary<number>>, along = direction) =>
  fc
    .record({
      ...parts,
      length: decades(0, 3),
      exponent: fc.oneof(fc.constant(1), fc.constant(1), between(0.5, 1.5)),
      along,
      uniform: fc.oneof(direction, fc.constant<Vector>([0, 0, -1])),
      lines: fc.array(fc.tuple(between(0, 0.5), between(0.5, 1), sized(decades(-1, 1))), { maxLength: 3 }),
      points: fc.array(fc.tuple(between(0, 1), sized(decades(-2, 1))), { maxLength: 3 }),
      thermalStrain: between(0, 1e-3),
    })
    .map(({ length, ratio, stiffness, weight, exponent, along, uniform, lines, points, thermalStrain }): Case => {
      const properties = { length, EA: stiffness * length, exponent, ground: false };
      const loads = {
        uniform: scale(uniform, weight),
        lines: lines.map(([from, to, load]) => ({ from: from * length, to: to * length, load })),
        points: points.map(([at, force]) => ({ at: at * length, force: scale(force, length) })),
        thermalStrain,
      };
      return { properties, loads, chord: scale(along, length * ratio) };
    });

export const ordinary = cablesOf({
  ratio: fc.oneof(between(0.5, 1), between(0.995, 1.01)),
  stiffness: decades(2, 6),
  weight: decades(-1, 1),
});

export const extreme = cablesOf(
  {
    ratio: fc.oneof(
      between(0, 1),
      fc.constant(1),
      decades(-9, 0).map((strain) => 1 + strain),
    ),
    stiffness: decades(0, 12),
    weight: fc.oneof(fc.constant(0), decades(-9, 2)),
  },
  fc.oneof(
    direction,
    fc.constant<Vector>([0, 0, -1]),
    decades(-14, -2).map((x): Vector => [x, 0, -1]),
  ),
);

export const grounded = ordinary.map(({ properties, loads, chord }): Case => {
  const down = ([x, y, z]: Vector): Vector => [x, y, -Math.abs(z)];
  const { uniform, thermalStrain } = loads;
  const lines = loads.lines.map((line) => ({ ...line, load: down(line.load) }));
  const points = loads.points.map((point) => ({ ...point, force: down(point.force) }));
  const downwards = { uniform: down(uniform), lines, points, thermalStrain };
  return { properties: { ...properties, ground: true }, loads: downwards, chord: down(chord) };
});

/** Heavy enough to lie on the ground, with one or two buoys that lift it. */
export const buoyed = fc
  .tuple(
    between(0.85, 0.95),
    between(0.02, 0.2),
    fc.array(fc.tuple(between(0.4, 0.98), between(0.02, 0.3)), { minLength: 1, maxLength: 2 }),
    direction,
  )
  .map(([span, height, buoys, [x, y]]): Case => ({
    properties: { length: 100, EA: 1e6, exponent: 1, ground: true },
    loads: {
      uniform: [0, 1, -10],
      lines: [{ from: 60, to: 65, load: [0, 0, 30 * x] }],
      points: buoys.map(([at, lift]) => ({ at: 100 * at, force: [50 * x, 50 * y, 1000 * lift] })),
      thermalStrain: 0,
    },
    chord: [100 * span, 0, -100 * height],
  }));
