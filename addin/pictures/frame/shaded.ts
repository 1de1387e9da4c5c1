import { extent, greatest, least, max } from 'd3-array';
import { between } from '../camera.ts';
import { paletteOf, rampColour, type Look } from '../look.ts';
import { formatQuantity } from '../numbers.ts';
import type { Scene } from '../scene.ts';
import type { Heading } from '../table.ts';
import { CROWD, type Link } from './links.ts';

/** Links of one shade share a path. */
const SHADES = 24;
const ROUND_OFF = 1e-9;

/** Each link in the colour of its value, with the least and the greatest written out. NaN is no value. */
export function shaded(links: Link[], values: number[], { name, unit }: Heading, look: Look): Scene {
  const palette = paletteOf(look);
  const [low = 0, high = 0] = extent(values);
  const noise = (max(values, Math.abs) ?? 0) * ROUND_OFF;
  const format = (value: number): string => formatQuantity(Math.abs(value) < noise ? 0 : value, unit, look.language);
  const shadeOf = (value: number): string =>
    rampColour(palette, high - low > noise ? Math.round(((value - low) / (high - low)) * SHADES) / SHADES : 0);
  const rated = links.map((link, at) => ({ ...link, value: values[at] }));
  const extremes = new Set([greatest, least].flatMap((pick) => pick(rated, ({ value }) => value) ?? []));
  return {
    strokes: rated.map(({ id, points, width, value }) => ({
      points,
      width: width * 1.4,
      colour: Number.isNaN(value) ? palette.ghost : shadeOf(value),
      tooltip: links.length > CROWD || Number.isNaN(value) ? undefined : `${id}: ${format(value)}`,
    })),
    labels: [...extremes].map(({ points: [from, to], value }) => ({
      at: between(from, to, 0.5),
      lines: [format(value)],
      style: { 'font-weight': 'bold' },
    })),
    colourBar: { title: name, colourAt: (share) => rampColour(palette, share), ends: [format(low), format(high)] },
  };
}
