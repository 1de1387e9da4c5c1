/** What explains a drawing: its colour bar, compass, scale bar and ruler of heights. */
import { range } from 'd3-array';
import { flatten, type Camera, type View } from './camera.ts';
import { paletteOf, type Look } from './look.ts';
import { formatNumber, roundDown } from './numbers.ts';
import { element, polyline, shorten, text, textWidth, type Pixel } from './svg.ts';
import type { Point } from './table.ts';
import { wordsIn } from './words.ts';

export interface ColourBar {
  title: string;
  colourAt(share: number): string;
  ends: [low: string, high: string];
  /** A colour past the bar's end, with its meaning. */
  beyond?: { colour: string; words: string };
}

export const COLOUR_BAR_HEIGHT = 34;
const BAR_STEPS = 24;

export function colourBar({ title, colourAt, ends, beyond }: ColourBar, look: Look): string[] {
  const { muted } = paletteOf(look);
  const width = Math.min(look.width - 24 - (beyond ? 30 + textWidth(beyond.words) : 0), 260);
  const [left, y] = [12, look.height - COLOUR_BAR_HEIGHT + 6];
  const step = width / BAR_STEPS;
  const swatch = (x: number, length: number, fill: string): string =>
    element('rect', { x, y, width: length, height: 6, fill });
  const room = width - textWidth(ends.join('  '));
  return [
    ...range(BAR_STEPS).map((at) => swatch(left + at * step, step + 0.5, colourAt(at / (BAR_STEPS - 1)))),
    text([left, y + 19], ends[0], { fill: muted }),
    text([left + width / 2, y + 19], shorten(title, room), { fill: muted, 'text-anchor': 'middle' }),
    text([left + width, y + 19], ends[1], { fill: muted, 'text-anchor': 'end' }),
    beyond ? swatch(left + width + 12, textWidth(beyond.words), beyond.colour) : '',
    beyond ? text([left + width + 12, y + 19], beyond.words, { fill: muted }) : '',
  ];
}

/** North and east as the view sees them. One that points at the viewer is left out. */
export function compass(view: View, look: Look): string[] {
  const { muted } = paletteOf(look);
  const [x, y] = [look.width - 34, 34];
  const axes: [string, Point][] = [
    ['N', [0, 1, 0]],
    [wordsIn(look.language).east, [1, 0, 0]],
  ];
  const seen = axes.map(([letter, axis]) => ({ letter, along: flatten(view)(axis) }));
  const edgeOn = seen.every(({ along }) => Math.abs(along[1]) < 1e-9);
  const longest = Math.max(...seen.map(({ along }) => Math.hypot(...along)));
  return seen.flatMap(({ letter, along: [across, up] }) => {
    const length = Math.hypot(across, up);
    if (edgeOn && length < longest) return [];
    const at = (reach: number): Pixel => [x + (across / length) * reach, y - (up / length) * reach];
    const [tip, name] = [at(16 * length), at(16 * length + 8)];
    return [
      polyline([[x, y], tip], muted),
      element('circle', { cx: tip[0], cy: tip[1], r: 1.5, fill: muted }),
      text([name[0], name[1] + 4], letter, { fill: muted, 'text-anchor': 'middle' }),
    ];
  });
}

export function scaleBar(camera: Camera, y: number, look: Look): string[] {
  const { muted } = paletteOf(look);
  const metres = roundDown(60 / camera.scale);
  const end = 12 + metres * camera.scale;
  const bar: Pixel[] = [
    [12, y - 3],
    [12, y],
    [end, y],
    [end, y - 3],
  ];
  return [polyline(bar, muted), text([end + 5, y + 1], `${formatNumber(metres, look.language)} m`, { fill: muted })];
}

/** A line across an elevation at each height. Earlier heights win where two would collide. */
export function ruler(heights: number[], camera: Camera, look: Look): string[] {
  const { muted, grid } = paletteOf(look);
  const drawn: number[] = [];
  return heights.flatMap((z) => {
    const y = camera.project([0, 0, z])[1];
    if (drawn.some((other) => Math.abs(other - y) < 11)) return [];
    drawn.push(y);
    const across: Pixel[] = [
      [46, y],
      [look.width - 10, y],
    ];
    const words = `${formatNumber(z, look.language, 4)} m`;
    return [polyline(across, grid), text([42, y + 4], words, { fill: muted, 'text-anchor': 'end' })];
  });
}
