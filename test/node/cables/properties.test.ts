import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { gauss } from '../../../worker/solver/algebra/gauss.ts';
import {
  add,
  cross,
  dot,
  norm,
  normalise,
  scale,
  subtract,
  type Vector,
} from '../../../worker/solver/algebra/vector.ts';
import { Cable, type CableLoads } from '../../../worker/solver/cable/cable.ts';
import { lengthForTension } from '../../../worker/solver/cable/length.ts';
import {
  greatestTension,
  hasSlack,
  lowestPoint,
  sag,
  shapeOf,
  tensionAt,
  tensionVectorAt,
} from '../../../worker/solver/cable/shape.ts';
import { between, buoyed, type Case, decades, direction, extreme, grounded, ordinary, sized } from './random-cables.ts';
import { expectClose, numbers } from './support.ts';

const check = <T>(cases: fc.Arbitrary<T>, numRuns: number, holds: (value: T) => void) =>
  fc.assert(fc.property(cases, holds), { seed: 1984, numRuns, endOnFailure: true });

function solved({ properties, loads, chord }: Case) {
  const cable = new Cable(properties, loads);
  cable.solve(...chord);
  return cable;
}

const asVector = (values: ArrayLike<number>): Vector => [values[0], values[1], values[2]];

function loadAbove({ uniform, lines, points }: CableLoads, s: number) {
  const spread = lines.map(({ from, to, load }) => scale(load, Math.max(0, Math.min(s, to) - from)));
  return [...spread, ...points.filter(({ at }) => at < s).map(({ force }) => force)].reduce(add, scale(uniform, s));
}

/** Follows the cable's differential equation from the top by adaptive quadrature, with none of the solver's closed forms. */
function follow({ properties, loads }: Case, topForce: Vector, upTo: number) {
  const { points, weights } = gauss(10);
  const tangent = (s: number) => {
    const [x, y, z] = subtract(topForce, loadAbove(loads, s));
    const T: Vector = [x, y, properties.ground ? Math.min(z, 0) : z];
    return scale(T, (1 + loads.thermalStrain + (norm(T) / properties.EA) ** properties.exponent) / norm(T));
  };
  const panel = (a: number, b: number) =>
    Array.from(points, (x, k) => scale(tangent(a + (b - a) * x), (b - a) * weights[k])).reduce(add);
  const refine = (a: number, b: number, whole: Vector, depth: number): Vector => {
    const middle = (a + b) / 2;
    const [left, right] = [panel(a, middle), panel(middle, b)];
    if (depth > 2 && norm(subtract(add(left, right), whole)) < 1e-13 * properties.length) return add(left, right);
    return add(refine(a, middle, left, depth + 1), refine(middle, b, right, depth + 1));
  };
  const marks = [...loads.points.map(({ at }) => at), ...loads.lines.flatMap(({ from, to }) => [from, to])];
  const cuts = [0, ...marks.filter((s) => s < upTo).sort((a, b) => a - b), upTo];
  return cuts
    .slice(1)
    .map((b, i) => refine(cuts[i], b, panel(cuts[i], b), 0))
    .reduce(add);
}

describe('any cable', () => {
  it('satisfies its differential equation, and its forces balance', () =>
    check(ordinary, 100, (drawn) => {
      const cable = solved(drawn);
      const [F, { length }] = [asVector(cable.topForce), drawn.properties];
      expectClose(follow(drawn, F, length), drawn.chord, 1e-10);
      expectClose(shapeOf(cable)(0.4 * length), follow(drawn, F, 0.4 * length), 1e-10);
      expectClose(cable.topForce, subtract(loadAbove(drawn.loads, length), asVector(cable.anchorForce)), 1e-12);
    }));

  it('on the ground, satisfies it too, and stays above the ground', () =>
    check(grounded, 100, (drawn) => {
      const cable = solved(drawn);
      expect(lowestPoint(cable)[2]).toBeGreaterThan(drawn.chord[2] - 1e-10 * drawn.properties.length);
      if (!hasSlack(cable))
        expectClose(follow(drawn, asVector(cable.topForce), drawn.properties.length), drawn.chord, 1e-6);
    }));

  it('lifted off the ground, stays above it and is only pushed up by it, where it touches', () => {
    let arched = 0;
    check(buoyed, 25, (drawn) => {
      const cable = solved(drawn);
      arched += Number(cable.lifted);
      const positionAt = shapeOf(cable);
      const height = (s: number) => positionAt(s)[2] - drawn.chord[2];
      const reactionAbove = (s: number) =>
        cable.topForce[2] - loadAbove(drawn.loads, s)[2] - tensionVectorAt(cable, s)[2];
      for (let s = 0.5; s < 99; s++) {
        const push = reactionAbove(s + 1) - reactionAbove(s);
        expect(Math.min(height(s), push)).toBeGreaterThan(-1e-8);
        if (push > 1e-8) expect(Math.min(height(s), height(s + 1))).toBeLessThan(0.5);
      }
      expectClose(positionAt(100 - 1e-9), drawn.chord, 1e-9);
    });
    expect(arched).toBeGreaterThan(10);
  });

  it('has the tangent that finite differences give', () =>
    check(
      fc.oneof({ arbitrary: fc.oneof(ordinary, grounded), weight: 20 }, { arbitrary: buoyed, weight: 1 }),
      300,
      (drawn) => {
        const h = 5e-7 * drawn.properties.length;
        const differences = [0, 1, 2].flatMap((axis) => {
          const force = (by: number) =>
            solved({ ...drawn, chord: asVector(drawn.chord.map((d, i) => (i === axis ? d + by : d))) }).topForce;
          const central = (by: number) => scale(subtract(asVector(force(by)), asVector(force(-by))), 1 / (2 * by));
          return subtract(scale(central(h), 4 / 3), scale(central(2 * h), 1 / 3));
        });
        expectClose(solved(drawn).stiffness, differences, 1e-5);
      },
    ));

  it('turns with its ends and loads', () =>
    check(fc.tuple(ordinary, direction, between(0, 6)), 200, ([drawn, axis, angle]) => {
      const turn = (v: Vector) =>
        [
          scale(v, Math.cos(angle)),
          scale(cross(axis, v), Math.sin(angle)),
          scale(axis, dot(axis, v) * (1 - Math.cos(angle))),
        ].reduce(add);
      const { uniform, lines, points, thermalStrain } = drawn.loads;
      const loads = {
        uniform: turn(uniform),
        lines: lines.map((line) => ({ ...line, load: turn(line.load) })),
        points: points.map((point) => ({ ...point, force: turn(point.force) })),
        thermalStrain,
      };
      const [cable, turned] = [solved(drawn), solved({ ...drawn, loads, chord: turn(drawn.chord) })];
      expectClose(turned.topForce, turn(asVector(cable.topForce)), 1e-9);
      expectClose([sag(turned)], [sag(cable)], 1e-8);
    }));

  it('is the same in other units', () =>
    check(ordinary, 100, ({ properties: { length, EA }, loads: { uniform, points }, chord }) => {
      const typed = (value: number, size: number, unit: string) => `${(value / size).toExponential(17)} ${unit}`;
      const rows = points.map(({ at, force }) => [at, ...force]);
      const inSI = numbers('CABLE_FB', [0, 0, 0], chord, length, EA, uniform, rows.length > 0 ? rows : null);
      const inOthers = numbers(
        'CABLE_FB',
        [0, 0, 0],
        chord.map((d) => typed(d, 0.3048, 'ft')),
        typed(length, 0.001, 'mm'),
        typed(EA, 9806.65, 'tf'),
        uniform.map((q) => typed(q, 1000, 'kN/m')),
        [
          ['s [cm]', 'Fx [kN]', 'Fy [kN]', 'Fz [kN]'],
          ...rows.map(([s, ...F]) => [100 * s, ...F.map((f) => f / 1000)]),
          [0, 0, 0, 0],
        ],
        'output units=kgf',
      );
      expectClose(scale(asVector(inOthers), 9.80665), inSI, 1e-9);
    }));

  it('converges, however extreme, and to one answer from any start', () =>
    check(fc.tuple(fc.oneof(extreme, grounded), sized(decades(-6, 9))), 1500, ([drawn, start]) => {
      const cable = solved(drawn);
      const cold = asVector(cable.topForce);
      cable.topForce.set(start);
      cable.solve(...drawn.chord);
      const [xx, , , , yy, , , , zz] = cable.stiffness;
      expect(Math.min(xx, yy, zz)).toBeGreaterThanOrEqual(0);
      // The chord itself is known only to round-off, which the stiffness turns into force.
      const roundOff = 1e-11 * (norm(cold) + cable.pieces.totalLoad) + 1e-14 * (xx + yy + zz) * drawn.properties.length;
      expect(norm(subtract(asVector(cable.topForce), cold))).toBeLessThanOrEqual(roundOff);
    }));

  it('has no point beyond its sag, its lowest point or its greatest tension', () =>
    check(fc.oneof(ordinary, grounded), 100, (drawn) => {
      const cable = solved(drawn);
      const { length } = drawn.properties;
      const stations = [
        ...Array.from({ length: 401 }, (_, k) => (length * k) / 400),
        ...drawn.loads.points.map(({ at }) => at),
      ];
      const positions = stations.map(shapeOf(cable));
      const gaps = [
        (sag(cable) - Math.max(...positions.map((p) => norm(cross(p, normalise(drawn.chord)))))) / length,
        (Math.min(...positions.map((p) => p[2])) - lowestPoint(cable)[2]) / length,
        greatestTension(cable) /
          Math.max(...stations.flatMap((s) => [tensionAt(cable, s), tensionAt(cable, s, 'anchor')])) -
          1,
      ];
      expect(Math.min(...gaps)).toBeGreaterThan(-1e-10);
      expect(Math.max(...gaps)).toBeLessThan(2e-3);
    }));

  it('gives back its length from the tension at either end, when taut', () =>
    check(fc.tuple(ordinary, between(1.002, 1.01), fc.constantFrom('top', 'anchor')), 200, ([drawn, ratio, end]) => {
      const { length } = drawn.properties;
      const [chord, loads] = [scale(normalise(drawn.chord), length * ratio), { ...drawn.loads, lines: [], points: [] }];
      const properties = { ...drawn.properties, EA: 1e3 * drawn.properties.EA };
      const tension = tensionAt(solved({ properties, loads, chord }), end === 'top' ? 0 : length);
      expectClose([lengthForTension(chord, tension, properties, () => loads, end)], [length], 1e-12);
    }));
});
