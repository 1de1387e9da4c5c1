import { greatest, max } from 'd3-array';
import { axisTitle, drawAxes, drawLegend } from './axes.ts';
import { placeLabels, type Label } from './labels.ts';
import { paletteOf, type Look } from './look.ts';
import { formatNumber, readableUnit } from './numbers.ts';
import { element, pathData, polyline, svgDocument } from './svg.ts';
import { rowsOf, unitOf, type Table } from './table.ts';
import { wordsIn } from './words.ts';

/** Columns of one unit against the height `z`, shaded from the axis as force diagrams are, each with its extreme. */
export function heightDiagram(table: Table, columns: string[], look: Look): string {
  const { series } = paletteOf(look);
  const rows = rowsOf(table).filter((row) => ['z', ...columns].every((name) => Number.isFinite(row.number(name))));
  const all = columns.flatMap((name) => rows.map((row) => row.number(name)));
  const { unit, factor } = readableUnit(unitOf(table, columns[0]), max(all, Math.abs) ?? 0);
  // What is zero but for round-off must not be blown up to fill the picture.
  const shown = (value: number): number => Math.round(value * factor * 1e6) / 1e6;
  const heights = rows.map((row) => row.number('z'));
  const legend = drawLegend(columns, look);
  const across = { title: axisTitle(columns.join(', '), unit), values: [0, ...all.map(shown)] };
  const up = { title: axisTitle('z', unitOf(table, 'z')), values: heights, tight: true };
  const { box, toPixel, parts } = drawAxes(across, up, legend.height, look);

  const labels: Label[] = [];
  const curves = columns.flatMap((name, at) => {
    const colour = series[at % series.length];
    const points = rows.map((row) => ({ value: shown(row.number(name)), z: row.number('z') }));
    const extreme = greatest(points, ({ value }) => Math.abs(value));
    if (!extreme) return [];
    const pixels = points.map(({ value, z }) => toPixel(value, z));
    const [cx, cy] = toPixel(extreme.value, extreme.z);
    const lines = [`${formatNumber(extreme.value, look.language)} ${unit}`];
    if (extreme.value !== 0) labels.push({ at: [cx, cy], lines, style: { 'font-weight': 'bold' } });
    const shade = pathData([toPixel(0, heights[0]), ...pixels, toPixel(0, heights[heights.length - 1])]);
    return [
      element('path', { d: shade, fill: colour, 'fill-opacity': 0.14 }),
      polyline(pixels, colour, { 'stroke-width': 1.75 }),
      extreme.value === 0 ? '' : element('circle', { cx, cy, r: 3, fill: colour }),
    ];
  });
  const bounds = { ...box, top: box.top - 8, right: look.width - 2 };
  const description = `${across.title} ${wordsIn(look.language).against} ${up.title}`;
  return svgDocument(look, description, [...parts, ...legend.parts, ...curves, ...placeLabels(labels, bounds, look)]);
}
