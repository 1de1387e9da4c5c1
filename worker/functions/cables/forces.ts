/** CABLE_FB, GUY_SPRING and CABLE_SHAPE: three views of one solved cable. */
import { add, subtract } from '../../solver/algebra/vector.ts';
import { shapeOf, tensionAt } from '../../solver/cable/shape.ts';
import { withDefault } from '../cells/field.ts';
import { choice, integer } from '../cells/kinds.ts';
import { column, grid, table } from '../cells/results.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction } from '../define.ts';
import { refuse } from '../errors.ts';
import { CABLE_OPTIONS, ENDS, FIELDS, type PointLoad } from './fields.ts';
import { hang, withoutTrace } from './hang.ts';

const EXAMPLE = [[[0, 0, 304.8]], [[229.8, 0, 0]], 381, 3.56e7, 23.36];

/** In ms. Cutting the cable at its loads takes the square of their number. */
const solvingCost = ({ pointLoads = [] }: { pointLoads?: PointLoad[] }): number =>
  0.005 * (1 + pointLoads.length) + 2e-5 * pointLoads.length ** 2;

export const CABLE_FB = defineFunction({
  name: 'CABLE_FB',
  help: text(
    'The force Fx, Fy, Fz that an elastic cable exerts on its top end.',
    'A força Fx, Fy, Fz que um cabo elástico exerce no seu topo.',
  ),
  parameters: FIELDS,
  options: {
    ...CABLE_OPTIONS,
    end: withDefault(
      word('end', 'extremidade'),
      choice(ENDS),
      'top',
      text('The end on which the force acts.', 'A extremidade em que a força age.'),
    ),
  },
  example: EXAMPLE,
  cost: solvingCost,
  run(args, options, context) {
    const cable = hang(subtract(args.anchor, args.top), args, options, context);
    const force = options.end === 'top' ? cable.topForce : cable.anchorForce;
    return grid([[0, 1, 2].map((axis) => withoutTrace(cable, force[axis]))], 'N');
  },
});

export const GUY_SPRING = defineFunction({
  name: 'GUY_SPRING',
  help: text(
    'The 3 × 3 tangent stiffness of an elastic cable at its top end.',
    'A rigidez tangente 3 × 3 de um cabo elástico no seu topo.',
  ),
  parameters: FIELDS,
  options: {
    ...CABLE_OPTIONS,
    matrix: withDefault(
      word('matrix', 'matriz'),
      choice({ K: word('K'), B: word('B') }),
      'K',
      text("K is the stiffness; B is Bublitz's matrix, −K.", 'K é a rigidez; B é a matriz de Bublitz, −K.'),
    ),
  },
  example: EXAMPLE,
  cost: solvingCost,
  run(args, options, context) {
    const cable = hang(subtract(args.anchor, args.top), args, options, context);
    if (cable.topOnGround && cable.pieces.totalLoad > 0) {
      const reason = text(
        'the top rests on the ground, where the cable has no finite vertical stiffness. Raise the top, or give ground=false.',
        'o topo está sobre o solo, onde o cabo não tem rigidez vertical finita. Eleve o topo, ou dê solo=falso.',
      );
      refuse('no-solution', reason, context.where('top'));
    }
    const sign = options.matrix === 'K' ? 1 : -1;
    const { stiffness: K, properties } = cable;
    const entry = (at: number): number => (withoutTrace(cable, K[at] * properties.length) === 0 ? 0 : sign * K[at]);
    return grid(
      [0, 3, 6].map((at) => [entry(at), entry(at + 1), entry(at + 2)]),
      'N/m',
    );
  },
});

/** Equal steps and every point load, in order. A step that falls on a load gives way to it. */
function stationsOf(length: number, points: number, loads: readonly PointLoad[]): number[] {
  const steps = Array.from({ length: points }, (_, k) => (k === points - 1 ? length : (length * k) / (points - 1)));
  const extra = new Set<number>();
  for (const { at } of loads) {
    const nearest = Math.round((at / length) * (points - 1));
    if (Math.abs(at - steps[nearest]) > 1e-12 * length) extra.add(at);
    else if (nearest < points - 1) steps[nearest] = at;
  }
  return [...new Set([...steps, ...extra])].sort((a, b) => a - b);
}

export const CABLE_SHAPE = defineFunction({
  name: 'CABLE_SHAPE',
  help: text(
    'Points along an elastic cable, with the tension at each.',
    'Pontos ao longo de um cabo elástico, com a tração em cada um.',
  ),
  parameters: FIELDS,
  options: {
    ...CABLE_OPTIONS,
    points: withDefault(
      word('points', 'pontos'),
      integer(2, 10_001),
      21,
      text(
        'How many equally spaced rows. Each point load adds its own.',
        'Quantas linhas igualmente espaçadas. Cada carga concentrada acrescenta a sua.',
      ),
    ),
  },
  example: [...EXAMPLE, [[76.2, 0, 0, -4450]], 'points=6'],
  cost(args, { points }) {
    const loads = args.pointLoads?.length ?? 0;
    return solvingCost(args) + 5e-4 * (points + loads) * (1 + loads);
  },
  run(args, options, context) {
    const cable = hang(subtract(args.anchor, args.top), args, options, context);
    const { length } = cable.properties;
    const positionAt = shapeOf(cable);
    const rows = stationsOf(length, options.points, args.pointLoads ?? []).map((s) => [
      s,
      ...(s === length ? args.anchor : add(args.top, positionAt(s))),
      // The tension jumps at a point load: the greater is the one to design for.
      withoutTrace(cable, Math.max(tensionAt(cable, s, 'top'), tensionAt(cable, s, 'anchor'))),
    ]);
    return table([...['s', 'x', 'y', 'z'].map((name) => column(name, 'm')), column(WORDS.tension, 'N')], rows);
  },
});
