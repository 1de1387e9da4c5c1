/** TOWER_MODES's two tables. */
import { add, norm, scale, subtract } from '../../solver/algebra/vector.ts';
import { fitMotion } from '../../solver/towers/lattice-profile.ts';
import type { TowerFrame } from '../../solver/towers/tower-frame.ts';
import type { Mesh } from '../../solver/vibration/mesh.ts';
import { hertzOf, type Modes } from '../../solver/vibration/modes.ts';
import {
  byFreedom,
  characterOf,
  pointAt,
  pointsAlong,
  type Character,
  type ShapePoint,
} from '../../solver/vibration/shapes.ts';
import { column, table, type ResultCell, type Table } from '../cells/results.ts';
import { text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { withinLimit } from '../errors.ts';
import { columnsIn } from '../structures/geometry.ts';
import type { Subject } from './subject.ts';

const AXES = ['x', 'y', 'z'];
const FRAME = text('frame', 'estrutura');
const MOTIONS = [text('along x', 'segundo x'), text('along y', 'segundo y'), text('along z', 'segundo z'), WORDS.twist];

const MODE_COLUMNS = [
  column(WORDS.mode),
  column(WORDS.frequency, 'Hz'),
  column(WORDS.period, 's'),
  column(WORDS.kind),
  column(text('motion', 'movimento')),
  column(text('guy energy', 'energia nos estais'), '%'),
  ...AXES.map((axis) => column(text(`effective mass ${axis}`, `massa efetiva ${axis}`), 'kg')),
  ...AXES.map((axis) => column(text(`cumulative ${axis}`, `acumulada ${axis}`), '%')),
];

const largestAt = (values: readonly number[]): number => {
  const most = Math.max(...values);
  return values.findIndex((value) => value >= most * (1 - 1e-6));
};

/** Of a lattice's bars, which have no rotations: the share of their level motion that is a turn about the axis. */
function twistShare({ shaft }: TowerFrame, shape: Float64Array): number {
  let [turning, all] = [0, 0];
  shaft.levels.forEach((_, level) => {
    const ring = shaft.nodesAt(level);
    const mean = [0, 1].map((axis) => ring.reduce((sum, node) => sum + shape[6 * node + axis], 0) / ring.length);
    for (const node of ring) {
      turning += (shape[6 * node] - mean[0]) ** 2 + (shape[6 * node + 1] - mean[1]) ** 2;
      all += shape[6 * node] ** 2 + shape[6 * node + 1] ** 2;
    }
  });
  return turning / all || 0;
}

/** Which of MOTIONS holds most of the energy outside the cables. */
export function motionOf(subject: Subject, { rest }: Character, shape: Float64Array): number {
  const twist = subject.tower ? twistShare(subject.tower.frame(), shape) : 0;
  const shares = [(1 - twist) * rest[0], (1 - twist) * rest[1], rest[2], rest[3] + twist * (rest[0] + rest[1])];
  return largestAt(shares);
}

export function modesTable(subject: Subject, modes: Modes): Table {
  const { nodes, members } = modes.mesh.whole;
  const total =
    nodes.reduce((sum, { mass = 0 }) => sum + mass, 0) +
    members.reduce((sum, member) => sum + (member.kind === 'spring' ? 0 : member.mass * member.length), 0);
  const sums = [0, 0, 0];
  const rows = modes.pairs.map((pair, index): ResultCell[] => {
    const shape = byFreedom(modes.mesh, pair.vector);
    const character = characterOf(modes, shape);
    const { participation, cables } = character;
    const byRow = new Map<string | number, number>();
    for (const [member, share] of cables) {
      const { row } = subject.nameOf(member);
      byRow.set(row, (byRow.get(row) ?? 0) + share);
    }
    const inCables = [...byRow.values()].reduce((sum, share) => sum + share, 0);
    const named =
      inCables > 0.5
        ? [subject.tower ? WORDS.guy : WORDS.cable, [...byRow.keys()][largestAt([...byRow.values()])]]
        : [subject.tower ? WORDS.mast : FRAME, MOTIONS[motionOf(subject, character, shape)]];
    // What is left of a mode that moves no mass is round-off.
    const masses = participation.map((value) => (value * value > 1e-10 * total ? value * value : 0));
    const cumulative = masses.map((mass, axis) => (100 * (sums[axis] += mass)) / total);
    return [index + 1, hertzOf(pair), 1 / hertzOf(pair), ...named, 100 * inCables, ...masses, ...cumulative];
  });
  return table(MODE_COLUMNS, rows);
}

/** About this many steps draw a mast smoothly, and this many a frame's beam. */
const STEPS = { mast: 40, beam: 6 };

type Part = readonly [name: ResultCell, points: ShapePoint[]];

function shaftPoints({ shaft, tower }: TowerFrame, mesh: Mesh, shape: Float64Array): ShapePoint[] {
  const { levels } = shaft;
  if (!tower.full) {
    return levels.slice(1).flatMap((top, member) => {
      const steps = Math.ceil((STEPS.mast * (top - levels[member])) / tower.height);
      return pointsAlong(mesh, shape, member, steps).slice(member === 0 ? 0 : 1);
    });
  }
  // The fit is for finite motions, so it is given a small one.
  const small = 1e-6 / shape.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return levels.map((_, level) => {
    const ring = shaft.nodesAt(level).map((node) => pointAt(mesh, shape, node));
    const place = scale(ring.map((point) => point.place).reduce(add), 1 / ring.length);
    const { displacement, rotation } = fitMotion(
      ring.map((point) => subtract(point.place, place)),
      ring.map(({ move }) => scale(move, small)),
    );
    return { place, move: scale(displacement, 1 / small), turn: scale(rotation, 1 / small) };
  });
}

function partsOf(subject: Subject, mesh: Mesh, shape: Float64Array): Part[] {
  const frame = subject.tower?.frame();
  const members = frame
    ? frame.tower.guys.map((_, guy) => frame.guyMember(guy))
    : mesh.counts.map((_, member) => member);
  const named = members.map((member): Part => [
    subject.nameOf(member).id,
    pointsAlong(mesh, shape, member, STEPS.beam),
  ]);
  return frame ? [[WORDS.mast, shaftPoints(frame, mesh, shape)], ...named] : named;
}

const SHAPE_COLUMNS = [
  column(WORDS.mode),
  column(text('part', 'parte')),
  ...columnsIn('m', 'x y z ux uy uz'),
  ...columnsIn('rad', 'rx ry rz'),
];

const FEWER = text('Ask for fewer modes.', 'Peça menos modos.');

/** Each is scaled so that its largest move is 1 m, or its largest turn 1 rad if it hardly moves. */
export function shapesTable(subject: Subject, { mesh, pairs }: Modes): Table {
  const rows = pairs.flatMap(({ vector }, index) => {
    const parts = partsOf(subject, mesh, byFreedom(mesh, vector));
    const points = parts.flatMap(([, own]) => own);
    withinLimit('resultCells', pairs.length * points.length * SHAPE_COLUMNS.length, FEWER);
    const [move, turn] = (['move', 'turn'] as const).map((key) =>
      points.reduce((most, point) => (norm(point[key]) > norm(most) * (1 + 1e-6) ? point[key] : most), points[0][key]),
    );
    const lead = norm(move) > 1e-4 * norm(turn) ? move : turn;
    const factor = Math.sign(lead[largestAt(lead.map(Math.abs))]) / norm(lead) || 0;
    return parts.flatMap(([name, own]) =>
      own.map((point) => [index + 1, name, ...point.place, ...scale(point.move, factor), ...scale(point.turn, factor)]),
    );
  });
  return table(SHAPE_COLUMNS, rows);
}
