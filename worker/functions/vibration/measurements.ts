/** Measured frequencies, and the model's frequency that answers to each. */
import { findModes, hertzOf, type Modes } from '../../solver/vibration/modes.ts';
import { pluckedFrequency } from '../../solver/vibration/plucked.ts';
import { byFreedom, characterOf } from '../../solver/vibration/shapes.ts';
import type { Standing } from '../../solver/vibration/stand-ins.ts';
import { required, type CellKind, type RangeKind } from '../cells/field.ts';
import { integer, notNegative } from '../cells/kinds.ts';
import { matrixOf } from '../cells/range-kinds.ts';
import { widthOf } from '../cells/range.ts';
import { fold, quote, text, tidy, word } from '../cells/text.ts';
import { cellOf, refuse, type Where } from '../errors.ts';
import { motionOf } from './mode-tables.ts';
import { onMesh, type Subject } from './subject.ts';

export interface Measurement {
  readonly frequency: number;
  /** Empty for a mode of the whole; `ux` or `uy` for a sway; or else a guy's id. */
  readonly of: string;
  /** From 1. */
  readonly order: number;
  readonly where: Where;
}

const MOST = 200;
const order = integer(1, MOST);

const modeName: CellKind<{ of: string; order: number } | undefined> = {
  type: 'text',
  read(cell, reading) {
    if (cell === 0) return undefined;
    const typed = tidy(String(cell));
    if (/^[\d.,-]+$/.test(typed)) return { of: '', order: order.read(cell, reading) };
    const [, of = typed, number = '1'] = /^(.+) (\d+)$/.exec(typed) ?? [];
    return { of, order: order.read(number, reading) };
  },
};

const rows = matrixOf<unknown>(notNegative('Hz'), modeName);

const measurements: RangeKind<Measurement[]> = {
  type: 'range',
  readRange(range, reading) {
    if (widthOf(range) > 2)
      refuse(
        'bad-input',
        text(
          'needs a row for each frequency, and one or two columns.',
          'precisa de uma linha por frequência, e de uma ou duas colunas.',
        ),
      );
    const read = rows.readRange(range, reading) as [number, Pick<Measurement, 'of' | 'order'> | undefined][];
    const found = read
      .map(([frequency, mode], row) => ({
        frequency,
        mode,
        row,
        where: cellOf(reading.where(), row + range.length - read.length),
      }))
      .filter(({ frequency, mode }) => frequency > 0 || mode);
    if (found.length === 0 || found.length > MOST)
      refuse('bad-input', text(`needs 1 to ${MOST} frequencies.`, `precisa de 1 a ${MOST} frequências.`));
    return found.map(({ frequency, mode, row, where }) => {
      if (frequency < 1e-6) refuse('missing', text('has no frequency.', 'não tem frequência.'), where);
      return { frequency, where, ...(mode ?? { of: '', order: row + 1 }) };
    });
  },
};

export const MEASURED = required(
  word('measured', 'medidas'),
  measurements,
  text(
    'Rows of a frequency and its mode: a number as in TOWER_MODES (blank: that of the row), "ux 2" for the second sway along x, or "A.1 2" for a guy\'s second harmonic.',
    'Linhas com a frequência e seu modo: um número como em TOWER_MODES (vazio: o da linha), "ux 2" para a segunda oscilação segundo x, ou "A.1 2" para o segundo harmônico de um estai.',
  ),
);

const swayAxis = ({ of }: Measurement): number => ['ux', 'uy'].indexOf(fold(of));

export const isPlucked = (measurement: Measurement): boolean => measurement.of !== '' && swayAxis(measurement) < 0;

/** The frequencies of the modes along x, and of those along y. */
function swaysOf(subject: Subject, modes: Modes): number[][] {
  const motions = modes.pairs.map(({ vector }) => {
    const shape = byFreedom(modes.mesh, vector);
    return motionOf(subject, characterOf(modes, shape), shape);
  });
  return [0, 1].map((axis) => modes.pairs.filter((_, i) => motions[i] === axis).map(hertzOf));
}

function pluck(subject: Subject, standing: Standing, { of, order: harmonic, where }: Measurement): number {
  const members = subject.findMembers(of, where);
  const sum = members.reduce((total, index) => {
    const { kind } = standing.structure.members[index];
    return total + (kind === 'cable' || kind === 'tie' ? pluckedFrequency(standing, index) : NaN);
  }, 0);
  if (sum > 0 && sum < Infinity) return (harmonic * sum) / members.length;
  refuse(
    'bad-input',
    text(
      `${quote(of)} is no taut cable or tie with mass.`,
      `${quote(of)} não é um cabo ou tirante esticado e com massa.`,
    ),
    where,
  );
}

/** Sways are counted with the guys as springs, since the guys' own modes would crowd in among them. */
export function predicted(
  subject: Subject,
  standing: Standing,
  measured: readonly Measurement[],
  cablePieces?: number,
): number[] {
  const highest = (test: (measurement: Measurement) => boolean): number =>
    Math.max(0, ...measured.filter(test).map((one) => one.order));
  const modes = (count: number, pieces?: number): Modes =>
    onMesh(subject, () => findModes(standing.structure, standing.state, count, pieces));
  const [numbered, swaying] = [highest(({ of }) => of === ''), highest((one) => swayAxis(one) >= 0)];
  const all = numbered > 0 ? modes(numbered, cablePieces).pairs.map(hertzOf) : [];
  const sways = swaying > 0 ? swaysOf(subject, modes(4 * swaying + 4, 1)) : [];
  return measured.map((one) => {
    if (isPlucked(one)) return pluck(subject, standing, one);
    const frequency = (one.of === '' ? all : sways[swayAxis(one)])[one.order - 1];
    return (
      frequency ?? refuse('bad-input', text('the model has no such mode.', 'o modelo não tem esse modo.'), one.where)
    );
  });
}
