/** Reads the load and the starting state of a small system. */
import type { Excitation } from '../../solver/dynamics/history.ts';
import { optional, required, type RangeKind } from '../cells/field.ts';
import { quantity } from '../cells/kinds.ts';
import { matrixOf, seriesOf } from '../cells/range-kinds.ts';
import type { Range } from '../cells/range.ts';
import { text, word } from '../cells/text.ts';
import type { Context } from '../define.ts';
import { refuse, withinLimit } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { isLabel } from './record.ts';

interface Forces {
  readonly values: Float64Array;
  readonly width: number;
}

const anyForces = matrixOf(quantity('N'));

/** A long history is nearly always a rectangle of bare numbers, which go straight into one array. */
function bareNumbers(range: Range, width: number): Float64Array | undefined {
  if (width === 0 || width * range.length > LIMITS.inputCells) return undefined;
  const values = new Float64Array(width * range.length);
  for (let r = 0; r < range.length; r++) {
    const row = range[r];
    if (row.length !== width) return undefined;
    for (let c = 0; c < width; c++) {
      const cell = row[c];
      if (typeof cell !== 'number') return undefined;
      values[r * width + c] = cell;
    }
  }
  return values;
}

const forces: RangeKind<Forces> = {
  ...anyForces,
  readRange(range, reading) {
    const width = range[0].length;
    const values = bareNumbers(range, width);
    if (values) return { values, width };
    const rows = anyForces.readRange(range, reading);
    const numbers = range[0].map((cell) => (isLabel(cell) ? Number(/^\s*\p{L}+ ?(\d+)/u.exec(cell)?.[1]) : NaN));
    if (numbers.some((number, i) => number < numbers[i - 1])) refuse('bad-input', OUT_OF_ORDER);
    return { values: new Float64Array(rows.flat()), width: rows[0].length };
  },
};

const OUT_OF_ORDER = text(
  'the headers are numbered out of order, and the columns are read by their place. Put them in the order of the freedoms.',
  'os cabeçalhos estão numerados fora de ordem, e as colunas são lidas pela posição. Ponha-as na ordem dos graus de liberdade.',
);

export const FORCE = required(
  word('force', 'força'),
  forces,
  text(
    'A row for each instant from t = 0, and a column for each freedom. A single row with "steps=n" is held constant.',
    'Uma linha por instante desde t = 0, e uma coluna por grau de liberdade. Uma só linha com "passos=n" fica constante.',
  ),
);

export const START = {
  u0: optional(word('u0'), seriesOf(quantity('m')), text('The initial displacements.', 'Os deslocamentos iniciais.')),
  v0: optional(word('v0'), seriesOf(quantity('m/s')), text('The initial velocities.', 'As velocidades iniciais.')),
};

export interface GivenExcitation {
  readonly force: Forces;
  readonly dt: number;
  readonly u0?: number[];
  readonly v0?: number[];
}

export function excitationOf(
  given: GivenExcitation,
  n: number,
  asked: number | undefined,
  context: Context,
): Excitation {
  const force = forceOf(given.force, n, asked, context);
  const held = force.length / n - 1;
  const steps = asked ?? held;
  withinLimit('steps', steps, undefined, context.where('steps'));
  if (held > 0 && steps > held) {
    const reason = text(
      `${steps} steps need ${steps + 1} rows of force, and there are ${held + 1}. Add rows, of zeros if the load has ended.`,
      `${steps} passos precisam de ${steps + 1} linhas de força, e há ${held + 1}. Acrescente linhas, de zeros se a carga cessou.`,
    );
    refuse('bad-input', reason, context.where('steps'));
  }
  if (steps === 0) context.warn(ONE_INSTANT, context.where('force'));
  const start = (key: 'u0' | 'v0'): number[] => {
    const values = given[key] ?? Array<number>(n).fill(0);
    if (values.length === n) return values;
    const reason = text(
      `needs ${n} value(s), one for each freedom, not ${values.length}.`,
      `precisa de ${n} valor(es), um por grau de liberdade, e não de ${values.length}.`,
    );
    refuse('bad-input', reason, context.where(key));
  };
  return { force, dt: given.dt, steps, u0: start('u0'), v0: start('v0') };
}

const ONE_INSTANT = text(
  'has one row, so the result is the instant t = 0 alone. To hold the force, give "steps=n".',
  'tem uma só linha, e o resultado é apenas o instante t = 0. Para manter a força, use "passos=n".',
);

function forceOf({ values, width }: Forces, n: number, steps: number | undefined, context: Context): Float64Array {
  const rows = values.length / width;
  if (width === n) return values;
  if (values.length === 1 && values[0] === 0) return new Float64Array(n);
  // One freedom's history along a row, and a held force down a column, each read only one way.
  if (steps === undefined ? n === 1 && rows === 1 : width === 1 && rows === n) return values;
  const reason = text(
    `has ${width} column(s), but the mass has ${n} freedom(s). Give a column for each freedom, and none for the time.`,
    `tem ${width} coluna(s), mas a massa tem ${n} grau(s) de liberdade. Dê uma coluna por grau de liberdade, e nenhuma para o tempo.`,
  );
  refuse('bad-input', reason, context.where('force'));
}
