/** A chart of the selected cells, just as they stand: in their language, and in their units. */
import { groups } from 'd3-array';
import type { Language } from '../../../worker/functions/index.ts';
import { lineChart } from '../../pictures/chart.ts';
import { heightDiagram } from '../../pictures/diagram.ts';
import { distinct, headings, numericColumns, rowsWhere, type Table } from '../../pictures/table.ts';
import type { Cell } from '../../runtime/types.ts';
import { columnLetters } from '../../workbook/address.ts';
import { functionNamed } from '../functions/catalogue.ts';
import type { Region } from '../host.ts';
import type { Formula } from '../subject/subject.ts';
import { plainChoices, TALL, WIDE, type Painter } from './painter.ts';

const ACROSS = { en: 'against', pt: 'em função de' };
const QUANTITY = { en: 'quantity', pt: 'grandeza' };
const SCALE = { en: 'scale', pt: 'escala' };
const LEAST_ROWS = 3;

/** Cells with no header row are named by their columns' letters. */
export function withHeader(cells: Cell[][], region: Region): Table {
  const rows = cells.filter((row) => row.some((cell) => cell !== null));
  if (rows[0]?.every((cell) => typeof cell !== 'number')) return rows;
  return [cells[0].map((_, column) => columnLetters(region.left + column)), ...rows];
}

/** A function such as WIND_SPECTRUM gives one bare value for each cell of its first argument. */
export function againstArgument({ name, operands }: Formula, result: Cell[][], language: Language): Table | undefined {
  const [given, parameter] = [operands?.[0]?.value, functionNamed(name)?.parameters[0]];
  const [xs, ys] = [Array.isArray(given) ? given.flat() : [], result.flat()];
  if (!parameter?.unit || xs.length !== ys.length || ys.some((y) => typeof y !== 'number')) return undefined;
  return [[`${parameter.name[language]} [${parameter.unit}]`, name], ...xs.map((x, at) => [x, ys[at]])];
}

export function chartPainter(whole: Table): Painter | undefined {
  const numeric = numericColumns(whole);
  if (numeric.length < 2 || whole.length <= LEAST_ROWS) return undefined;
  return {
    id: 'chart',
    title: { en: 'Chart of the selection', pt: 'Gráfico da seleção' },
    async prepare({ choose }) {
      // Several curves, one under the other, are told apart by a first column such as `case`.
      const [{ name: first }] = headings(whole);
      const parts = numeric[0].name === first ? [] : distinct(whole, first);
      const stacked = parts.length > 1 && parts.length * LEAST_ROWS < whole.length;
      const table = stacked ? rowsWhere(whole, first, choose({ en: first, pt: first }, plainChoices(parts))) : whole;

      const x = choose(ACROSS, plainChoices(numeric.map(({ name }) => name)));
      const others = numeric.filter(({ name }) => name !== x);
      const alike = groups(others, ({ unit }) => unit).map(([, columns]) => columns.map(({ name }) => name));
      const sets = [...alike.filter((names) => names.length > 1), ...others.map(({ name }) => [name])];
      sets.sort((a, b) => Number(b[0] === others[0].name) - Number(a[0] === others[0].name));
      const y: string[] = JSON.parse(
        choose(
          QUANTITY,
          sets.map((names) => ({ value: JSON.stringify(names), label: names.join(', ') })),
        ),
      );
      if (x === 'z') return { shape: TALL, draw: (_, look) => heightDiagram(table, y.slice(0, 6), look) };

      const scales = [
        { value: 'linear', label: 'linear' },
        { value: 'y', label: 'log' },
        { value: 'both', label: 'log-log' },
      ];
      const spectral = numeric.some(({ name, unit }) => name === x && unit === 'Hz');
      const scale = spectral ? choose(SCALE, scales) : 'linear';
      const logarithmic = scale === 'y' || scale === 'both' ? scale : undefined;
      return { shape: WIDE, draw: (_, look) => lineChart(table, look, { x, y, logarithmic }) };
    },
  };
}
