/** ANGLE_BUCKLING's bow: L/n, a length, or measured offsets. */
import { type Bow, bowsTowards, measuredBow, type Side } from '../../solver/angle/bow.ts';
import type { Section } from '../../solver/standards/sections.ts';
import type { RangeKind } from '../cells/field.ts';
import { positive, quantity } from '../cells/kinds.ts';
import { widthOf } from '../cells/range.ts';
import { matrixOf, readCell } from '../cells/range-kinds.ts';
import { figure, text, tidy } from '../cells/text.ts';
import { cellOf, refuse, type Where } from '../errors.ts';

interface Offset {
  position: number;
  u: number;
  v: number;
  /** In the user's range, from 0. */
  row: number;
}

export type GivenBow = { divisor: number } | { size: number } | { offsets: Offset[] };

/** As shares of the length. */
const [SMALLEST, LARGEST] = [1e-8, 1 / 50];

const rowsOfOffsets = matrixOf(quantity('m'));

export const bowKind: RangeKind<GivenBow> = {
  type: 'range',
  readRange(range, reading) {
    const width = widthOf(range);
    if (width === 1 && range.length === 1) {
      const divisor = /^[L1] ?\/ ?(.+)$/i.exec(tidy(String(range[0][0])))?.[1];
      if (divisor === undefined || divisor.endsWith('"'))
        return { size: readCell(positive('m'), range, 0, 0, reading) };
      return { divisor: positive('').read(divisor, reading) };
    }
    if (width !== 2 && width !== 3) {
      const reason = text(
        'needs one cell, such as L/1000, or two or three columns: position, offset towards the toes, offset across.',
        'precisa de uma célula, como L/1000, ou de duas ou três colunas: posição, desvio para as pontas, desvio transversal.',
      );
      refuse('bad-input', reason);
    }
    const rows = rowsOfOffsets.readRange(range, reading);
    const header = range.length - rows.length;
    return {
      offsets: rows.flatMap(([position, u, v = 0], i) =>
        position || u || v ? [{ position, u, v, row: i + header }] : [],
      ),
    };
  },
};

function checkSize(size: number, length: number, where: Where): void {
  if (size >= SMALLEST * length * (1 - 1e-12) && size <= LARGEST * length * (1 + 1e-12)) return;
  const ratio = figure(length / size);
  const reason = text(
    `a bow of ${figure(size)} m is L/${ratio}, outside L/50 to L/1e8. A bare number is in metres: write "L/1000" or "0.5 mm".`,
    `uma flecha inicial de ${figure(size)} m é L/${ratio}, fora de L/50 a L/1e8. Um número sem unidade está em metros: escreva "L/1000" ou "0,5 mm".`,
  );
  refuse('out-of-range', reason, where);
}

function fromOffsets(offsets: readonly Offset[], length: number, where: Where): Bow {
  if (offsets.length === 0) refuse('missing', text('has no measured point.', 'não tem nenhum ponto medido.'), where);
  const positions = offsets.map(({ position }) => (Math.abs(position - length) < 1e-9 * length ? length : position));
  positions.forEach((position, i) => {
    if (position <= length && (i === 0 ? position >= 0 : position > positions[i - 1])) return;
    const reason = text(
      `positions must rise from 0 to the length, ${figure(length, 6)} m, and this one is ${figure(position, 6)} m.`,
      `as posições devem crescer de 0 até o comprimento, ${figure(length, 6)} m, e esta é ${figure(position, 6)} m.`,
    );
    refuse('bad-input', reason, cellOf(where, offsets[i].row, 0));
  });
  const bow = measuredBow(
    length,
    positions,
    offsets.map(({ u }) => u),
    offsets.map(({ v }) => v),
  );
  checkSize(Math.max(...bow.u.map(Math.abs), ...bow.v.map(Math.abs)), length, where);
  return bow;
}

/** The bows to try: the measured one, or half a sine wave towards each of `sides`. */
export function bowsOf(
  given: GivenBow,
  { width, shortLeg }: Section,
  length: number,
  sides: readonly Side[],
  where: Where,
): { side: Side | 'measured'; bow: Bow }[] {
  if ('offsets' in given) return [{ side: 'measured', bow: fromOffsets(given.offsets, length, where) }];
  const size = 'size' in given ? given.size : length / given.divisor;
  checkSize(size, length, where);
  return sides.flatMap((side) => bowsTowards(side, size, width === shortLeg).map((bow) => ({ side, bow })));
}
