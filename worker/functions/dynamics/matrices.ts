/** Reads the matrices of a small system, and refuses those that no structure has. */
import { Matrix } from 'ml-matrix';
import { modalDamping, realModes, type RealModes } from '../../solver/dynamics/modes.ts';
import { splitMotions, type System } from '../../solver/dynamics/system.ts';
import { SolverError } from '../../solver/solver-error.ts';
import { optional, required, type CellKind } from '../cells/field.ts';
import { quantity } from '../cells/kinds.ts';
import { matrixOf } from '../cells/range-kinds.ts';
import { text, word, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import type { Context } from '../define.ts';
import { cellOf, refuse, type Where } from '../errors.ts';

/** The matrices are dense, and the work grows as the cube of this. */
const MOST_FREEDOMS = 200;

export const MASS = required(
  WORDS.mass,
  matrixOf(quantity('kg')),
  text(
    'A number, a diagonal or a square matrix. A single mass means one freedom.',
    'Um número, uma diagonal ou uma matriz quadrada. Uma só massa significa um grau de liberdade.',
  ),
);

export const DAMPING = required(
  word('damping', 'amortecimento'),
  matrixOf(quantity('N s/m')),
  text(
    'In N·s/m: a number, a diagonal or a square matrix. For a ratio, leave it blank and give "damping ratio=0.02".',
    'Em N·s/m: um número, uma diagonal ou uma matriz quadrada. Para uma taxa, deixe vazio e use "taxa de amortecimento=0.02".',
  ),
);

export const STIFFNESS = required(
  word('stiffness', 'rigidez'),
  matrixOf(quantity('N/m')),
  text('A number, a diagonal or a square matrix.', 'Um número, uma diagonal ou uma matriz quadrada.'),
);

export const RATIO_WORD = word(
  'damping ratio',
  'taxa de amortecimento',
  'razão de amortecimento',
  'fator de amortecimento',
  'zeta',
);

const anyRatio = quantity('', { min: 0, max: 10 });

/** Of critical damping. A bare 2 was probably meant as 2%, so 100% or more must be written with its sign. */
export const ratio: CellKind<number> = {
  ...anyRatio,
  read(cell, reading, unit) {
    const value = anyRatio.read(cell, reading, unit);
    if (value < 1 || unit === '%' || String(cell).includes('%')) return value;
    const reason = text(
      `${value} reads as ${value}% or as ${100 * value}% of critical damping. Write ${value / 100}, or "${100 * value}%".`,
      `${value} pode ser ${value}% ou ${100 * value}% do amortecimento crítico. Escreva ${value / 100}, ou "${100 * value}%".`,
    );
    refuse('ambiguous', reason);
  },
};

export const DAMPING_RATIO = optional(
  RATIO_WORD,
  ratio,
  text('Of every mode, in place of a damping matrix.', 'De todos os modos, no lugar de uma matriz de amortecimento.'),
);

/** The number of freedoms that a number, a diagonal or a square matrix stands for. */
export function sizeOf(cells: number[][], where: Where): number {
  const size = Math.max(cells.length, cells[0].length);
  if (size <= MOST_FREEDOMS) return size;
  const reason = text(
    `${size} freedoms pass the limit of ${MOST_FREEDOMS}. Give a large structure as a model, to TOWER_MODES or TOWER_TRANSIENT.`,
    `${size} graus de liberdade passam do limite de ${MOST_FREEDOMS}. Dê uma estrutura grande como modelo, a TOWER_MODES ou TOWER_TRANSIENT.`,
  );
  refuse('too-large', reason, where);
}

/** A symmetric matrix with no negative energy. A number stands all along the diagonal. */
export function squareOf(cells: number[][], n: number, where: Where, negative: 'unstable' | 'bad-input'): Matrix {
  const [rows, columns] = [cells.length, cells[0].length];
  const flat = cells.flat();
  let matrix: Matrix;
  if (flat.length === 1 || flat.every((value) => value === 0)) matrix = Matrix.eye(n, n, flat[0]);
  else if (flat.length === n && Math.min(rows, columns) === 1) matrix = Matrix.diag(flat);
  else if (rows === n && columns === n) matrix = symmetric(cells, where);
  else {
    const reason = text(
      `has ${rows} × ${columns} cells. With ${n} freedom(s) it needs one number, a diagonal of ${n}, or ${n} × ${n}.`,
      `tem ${rows} × ${columns} células. Com ${n} grau(s) de liberdade precisa de um número, uma diagonal de ${n}, ou ${n} × ${n}.`,
    );
    refuse('bad-input', reason, where);
  }
  if (n === 1 ? flat[0] < 0 : splitMotions(matrix).negative) refuse(negative, NEGATIVE, where);
  return matrix;
}

const NEGATIVE = text(
  'is negative for some motion, which would then grow without bound. Check the signs, and that no digits were rounded away.',
  'é negativa para algum movimento, que então cresceria sem limite. Confira os sinais, e se nenhum algarismo foi arredondado.',
);

function symmetric(cells: number[][], where: Where): Matrix {
  const mean = (value: number, i: number, j: number): number => {
    if (Math.abs(value - cells[j][i]) <= 1e-6 * Math.sqrt(Math.abs(cells[i][i] * cells[j][j])))
      return (value + cells[j][i]) / 2;
    const reason = text(
      `the matrix must be symmetric, but this is ${value} and its mirror image is ${cells[j][i]}.`,
      `a matriz deve ser simétrica, mas aqui há ${value} e na posição simétrica há ${cells[j][i]}.`,
    );
    refuse('bad-input', reason, cellOf(where, i, j));
  };
  return new Matrix(cells.map((row, i) => row.map((value, j) => mean(value, i, j))));
}

export interface GivenMatrices {
  readonly mass: number[][];
  readonly stiffness: number[][];
  readonly damping?: number[][];
}

export function systemOf(
  given: GivenMatrices,
  dampingRatio: number | undefined,
  context: Context,
): { system: System; modes: RealModes } {
  const n = sizeOf(given.mass, context.where('mass'));
  const mass = squareOf(given.mass, n, context.where('mass'), 'bad-input');
  if (mass.max() === 0) refuse('missing', NO_MASS, context.where('mass'));
  const stiffness = squareOf(given.stiffness, n, context.where('stiffness'), 'unstable');
  let damping = squareOf(given.damping ?? [[0]], n, context.where('damping'), 'bad-input');
  const modes = namingFreedom(() => realModes(mass, stiffness), UNHELD, context.where('stiffness'));
  if (modes.omegas[0] === 0) context.warn(RIGID, context.where('stiffness'));
  if (dampingRatio !== undefined) {
    if (damping.max() > 0) refuse('bad-input', TWO_DAMPINGS, context.where('dampingRatio'));
    damping = modalDamping(mass, modes, Array(n).fill(dampingRatio));
  }
  return { system: { mass, damping, stiffness }, modes };
}

/** Puts the solver's mechanism into words: "freedom 3 …". */
export function namingFreedom<Value>(act: () => Value, trouble: Text, where: Where): Value {
  try {
    return act();
  } catch (error) {
    if (!(error instanceof SolverError) || error.fault !== 'mechanism') throw error;
    const { freedom } = error.details;
    refuse(
      'mechanism',
      text(`freedom ${freedom} ${trouble.en}`, `o grau de liberdade ${freedom} ${trouble.pt}`),
      where,
    );
  }
}

const UNHELD = text(
  'can move with no mass and no stiffness to resist it. Give it one of them, or leave it out.',
  'pode se mover sem massa nem rigidez que o contenham. Dê-lhe uma das duas, ou retire-o.',
);
const NO_MASS = text(
  'is blank or 0. At least one freedom needs mass.',
  'está vazia ou 0. Ao menos um grau de liberdade precisa de massa.',
);
const RIGID = text(
  'leaves the system free to move as a rigid body.',
  'deixa o sistema livre para se mover como corpo rígido.',
);
const TWO_DAMPINGS = text(
  'the damping is given twice. Leave the argument "damping" blank, or drop this option.',
  'o amortecimento foi dado duas vezes. Deixe o argumento "amortecimento" vazio, ou retire esta opção.',
);

/** A damping ratio past this usually means that the damping and the stiffness have changed places. */
export const SWAPPED_RATIO = 10;
