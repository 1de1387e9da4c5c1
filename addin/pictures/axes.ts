import { extent, nice, range, ticks } from 'd3-array';
import type { Box } from './camera.ts';
import { paletteOf, type Look } from './look.ts';
import { formatNumber } from './numbers.ts';
import { polyline, shorten, text, textWidth, type Pixel } from './svg.ts';

interface Axis {
  title: string;
  values: number[];
  logarithmic?: boolean;
  /** Ends at the data, not at the next round number. */
  tight?: boolean;
}

interface Axes {
  box: Box;
  toPixel(x: number, y: number): Pixel;
  parts: string[];
}

interface Scale {
  ticks: number[];
  share(value: number): number;
}

const MOST_DECADES = 8;

function logarithmicScale({ values }: Axis, count: number): Scale {
  const [least = 1, most = 10] = extent(values.filter((value) => value > 0));
  const high = Math.floor(Math.log10(most)) + 1;
  const low = Math.max(Math.floor(Math.log10(least)), high - MOST_DECADES);
  return {
    ticks: range(low, high + 1, Math.ceil((high - low) / (count + 1))).map((power) => 10 ** power),
    share: (value) => (value > 0 ? Math.max((Math.log10(value) - low) / (high - low), 0) : 0),
  };
}

function linearScale({ values, tight }: Axis, count: number): Scale {
  const [least = 0, most = 0] = extent(values);
  const size = Math.max(Math.abs(least), Math.abs(most));
  // A constant, give or take round-off, is drawn as the straight line that it is.
  const margin = most - least > size * 1e-9 ? 0 : size / 10 || 1;
  const ends = [least - margin, most + margin];
  // A value a hair past zero does not earn a whole step of the axis.
  const [low, high] = nice(ends[0], ends[1], count).map((round, at) =>
    tight || Math.abs(ends[at]) < size / 50 ? ends[at] : round,
  );
  return { ticks: ticks(low, high, count), share: (value) => (value - low) / (high - low) };
}

const scaleOf = (axis: Axis, count: number): Scale => (axis.logarithmic ? logarithmicScale : linearScale)(axis, count);

/** The grid, its numbers and both titles. `top` is the room kept above, for a legend. */
export function drawAxes(across: Axis, up: Axis, top: number, look: Look): Axes {
  const { muted, grid, ghost } = paletteOf(look);
  const format = (value: number): string => formatNumber(value, look.language, 8);
  const vertical = scaleOf(up, Math.max(Math.round(look.height / 60), 2));
  const horizontal = scaleOf(across, Math.max(Math.round(look.width / 80), 2));
  const left = 18 + Math.max(...vertical.ticks.map((tick) => textWidth(format(tick))), 12);
  const box = { left, top: top + 26, right: look.width - 20, bottom: look.height - 38 };
  const xOf = (value: number): number => box.left + horizontal.share(value) * (box.right - box.left);
  const yOf = (value: number): number => box.bottom - vertical.share(value) * (box.bottom - box.top);
  const rule = (tick: number, ...ends: Pixel[]): string => polyline(ends, tick === 0 ? ghost : grid);
  const title = (axis: Axis): string => shorten(axis.title, look.width - 24);
  const parts = [
    ...horizontal.ticks.flatMap((tick) => [
      rule(tick, [xOf(tick), box.top], [xOf(tick), box.bottom]),
      text([xOf(tick), box.bottom + 15], format(tick), { fill: muted, 'text-anchor': 'middle' }),
    ]),
    ...vertical.ticks.flatMap((tick) => [
      rule(tick, [box.left, yOf(tick)], [box.right, yOf(tick)]),
      text([box.left - 6, yOf(tick) + 4], format(tick), { fill: muted, 'text-anchor': 'end' }),
    ]),
    text([12, top + 17], title(up)),
    text([box.right, look.height - 8], title(across), { 'text-anchor': 'end' }),
  ];
  return { box, toPixel: (x, y) => [xOf(x), yOf(y)], parts };
}

/** Names in their series' colours, on as many lines as they need. One series needs no legend. */
export function drawLegend(names: string[], look: Look): { height: number; parts: string[] } {
  if (names.length < 2) return { height: 0, parts: [] };
  const { series } = paletteOf(look);
  let [x, y] = [12, 17];
  const parts = names.flatMap((name, at) => {
    const words = shorten(name, look.width - 44);
    const width = textWidth(words) + 28;
    if (x > 12 && x + width > look.width) [x, y] = [12, y + 14];
    const start = x;
    x += width;
    const dash: Pixel[] = [
      [start, y - 4],
      [start + 12, y - 4],
    ];
    return [polyline(dash, series[at], { 'stroke-width': 2.5 }), text([start + 17, y], words)];
  });
  return { height: y, parts };
}

export const axisTitle = (name: string, unit: string): string => (unit ? `${name} [${unit}]`.trim() : name);
