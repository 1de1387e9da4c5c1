/** How references follow rows and columns that were inserted or deleted, and sheets that were renamed or deleted. */
import { isReference, parseA1Ref, stringifyA1Ref, tokenize } from '@borgar/fx';
import { areaAddress, LAST_COLUMN, LAST_ROW, parseArea } from '../address.ts';
import type { Shift } from '../workbook.ts';

/** What became of a sheet of the file. A deleted one has no name. */
export interface Fate {
  name: string | undefined;
  shifts: Shift[];
}

/** By the sheet's name in the file, in lower case. */
export type Fates = Map<string, Fate>;

/** Where the rows or columns `first` to `last` now are; `undefined` when all were deleted. */
export function shiftSpan(
  first: number,
  last: number,
  axis: Shift['axis'],
  shifts: Shift[],
): [number, number] | undefined {
  const end = axis === 'rows' ? LAST_ROW : LAST_COLUMN;
  if (first === 0 && last === end) return [first, last];
  for (const { at, count } of shifts.filter((shift) => shift.axis === axis)) {
    if (first >= at) first = Math.max(at, first + count);
    if (last >= at) last = Math.min(end, Math.max(at - 1, last + count));
    if (first > last) return undefined;
  }
  return [first, last];
}

export function shiftRange(range: string, shifts: Shift[]): string | undefined {
  const area = parseArea(range);
  if (!area) return range;
  const rows = shiftSpan(area.top, area.bottom, 'rows', shifts);
  const columns = shiftSpan(area.left, area.right, 'columns', shifts);
  return rows && columns && areaAddress({ top: rows[0], bottom: rows[1], left: columns[0], right: columns[1] });
}

function followReference(text: string, home: Fate | undefined, fates: Fates): string {
  const reference = parseA1Ref(text);
  const context = reference?.context ?? [];
  const fate = context.length === 0 ? home : fates.get(context[0].toLowerCase());
  if (!reference || !fate || context.length > 1) return text;
  if (fate.name === undefined) return '#REF!';
  if (fate.shifts.length === 0 && (context.length === 0 || fate.name === context[0])) return text;
  if (context.length > 0) reference.context = [fate.name];
  if ('range' in reference) {
    const { range } = reference;
    for (const [axis, first, last] of [
      ['rows', 'top', 'bottom'],
      ['columns', 'left', 'right'],
    ] as const) {
      const start = range[first];
      if (start === null) continue;
      const span = shiftSpan(start, range[last] ?? start, axis, fate.shifts);
      if (!span) return '#REF!';
      [range[first], range[last]] = span;
    }
  }
  return stringifyA1Ref(reference);
}

/** `home` is the fate of the sheet that a reference with no sheet's name means. */
export const followFormula = (formula: string, home: Fate | undefined, fates: Fates): string =>
  tokenize(formula)
    .map((token) => (isReference(token) ? followReference(token.value, home, fates) : token.value))
    .join('');
