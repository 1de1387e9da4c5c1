import { greatest, least, max } from 'd3-array';
import { axisTitle, drawAxes, drawLegend } from './axes.ts';
import { placeLabels } from './labels.ts';
import { paletteOf, type Look } from './look.ts';
import { formatNumber, readableUnit } from './numbers.ts';
import { element, polyline, svgDocument, text, type Pixel } from './svg.ts';
import { numericColumns, rowsOf, unitOf, type Table } from './table.ts';
import { wordsIn } from './words.ts';

interface ChartOptions {
  /** The first numeric column by default. */
  x?: string;
  /** Columns of one unit. By default, the next numeric column and all that share its unit. */
  y?: string[];
  logarithmic?: 'y' | 'both';
}

/** Of each run of points within one pixel's width, keeps the highest and the lowest: no peak is lost. */
function thin(pixels: Pixel[]): Pixel[] {
  const kept: Pixel[] = [];
  for (let start = 0, end = 0; start < pixels.length; start = end) {
    while (end < pixels.length && Math.round(pixels[end][0]) === Math.round(pixels[start][0])) end++;
    const run = pixels.slice(start, end);
    const extremes = [least(run, (pixel) => pixel[1]), greatest(run, (pixel) => pixel[1])];
    kept.push(...run.filter((pixel) => extremes.includes(pixel)));
  }
  return kept;
}

/** Histories, spectra and any other table of numbers, with the greatest value marked. */
export function lineChart(table: Table, look: Look, options: ChartOptions = {}): string {
  const { series, muted } = paletteOf(look);
  const words = wordsIn(look.language);
  const numeric = numericColumns(table);
  const x = options.x ?? numeric[0]?.name ?? '';
  const others = numeric.filter(({ name }) => name !== x);
  const asked = options.y ?? others.filter(({ unit }) => unit === others[0].unit).map(({ name }) => name);
  const names = asked.slice(0, series.length);
  const rows = rowsOf(table).filter((row) => [x, ...names].every((name) => Number.isFinite(row.number(name))));
  const xs = rows.map((row) => row.number(x));
  const raw = names.map((name) => rows.map((row) => row.number(name)));
  const { unit, factor } = readableUnit(unitOf(table, names[0]), max(raw.flat(), Math.abs) ?? 0);
  const curves = raw.map((values) => values.map((value) => value * factor));

  const legend = drawLegend(names, look);
  const across = {
    title: axisTitle(x, unitOf(table, x)),
    values: xs,
    tight: true,
    logarithmic: options.logarithmic === 'both',
  };
  const title = axisTitle(names.length === 1 ? names[0] : '', unit);
  const up = { title, values: curves.flat(), logarithmic: options.logarithmic !== undefined };
  const { box, toPixel, parts } = drawAxes(across, up, legend.height, look);
  for (const [at, values] of curves.entries()) {
    const pixels = thin(values.map((value, row) => toPixel(xs[row], value)));
    parts.push(polyline(pixels, series[at], { 'stroke-width': rows.length > look.width ? 1 : 1.75 }));
  }

  const peak = greatest(up.values.keys(), (at: number) => Math.abs(up.values[at]));
  if (peak !== undefined) {
    const [value, where] = [up.values[peak], xs[peak % xs.length]];
    const [cx, cy] = toPixel(where, value);
    const lines = [`${formatNumber(value, look.language)} ${unit}`.trim()];
    const bounds = { ...box, top: box.top - 8, right: look.width - 2 };
    parts.push(element('circle', { cx, cy, r: 3, fill: series[Math.floor(peak / xs.length)] }));
    parts.push(...placeLabels([{ at: [cx, cy], lines, style: { 'font-weight': 'bold' } }], bounds, look));
  }
  if (asked.length > names.length) {
    parts.push(text([12, look.height - 8], words.more(asked.length - names.length), { fill: muted }));
  }
  const description = `${axisTitle(names.join(', '), unit)} ${words.against} ${across.title}`;
  return svgDocument(look, description, [...parts, ...legend.parts]);
}
