import type { Box } from './camera.ts';
import { paletteOf, type Look } from './look.ts';
import { element, haloText, shorten, textWidth, type Attributes, type Pixel } from './svg.ts';

export interface Label {
  at: Pixel;
  lines: string[];
  /** The side of its point that is tried first. */
  side?: keyof typeof SIDES;
  style?: Attributes;
  /** It stands on a plate of the paper's colour, to be read among thick lines. */
  plated?: boolean;
}

const LINE_HEIGHT = 12;
const GAP = 6;
const WIDEST = 130;
const SIDES = { right: [1, 0], left: [-1, 0], below: [0, 1], above: [0, -1], on: [0, 0] };
const FALLBACKS = [SIDES.right, SIDES.left, SIDES.below, SIDES.above];

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Puts each label on a free side of its point, within the bounds. Earlier ones win, and one with no room is left out. */
export function placeLabels(labels: Label[], bounds: Box, look: Look): string[] {
  const taken: Box[] = [];
  return labels.flatMap(({ at: [x, y], side = 'right', style, plated, ...label }) => {
    const lines = label.lines.map((line) => shorten(line, WIDEST));
    const width = Math.max(...lines.map(textWidth));
    const height = lines.length * LINE_HEIGHT;
    const box = [SIDES[side], ...FALLBACKS]
      .map(([across, down]): Box => {
        const wanted = x + across * (GAP + width / 2) - width / 2;
        const left = across === 0 ? Math.min(Math.max(wanted, bounds.left), bounds.right - width) : wanted;
        const top = y + down * (GAP + height / 2) - height / 2;
        return { left, top, right: left + width, bottom: top + height };
      })
      .filter(({ left, right }) => left >= bounds.left && right <= bounds.right + 0.5)
      .filter(({ top, bottom }) => top >= bounds.top && bottom <= bounds.bottom)
      .find((candidate) => !taken.some((other) => overlap(candidate, other)));
    if (!box) return [];
    taken.push(box);
    const [start, anchor] =
      box.left > x ? [box.left, 'start'] : box.right < x ? [box.right, 'end'] : [box.left + width / 2, 'middle'];
    const plate = {
      x: box.left - 2,
      y: box.top - 1,
      width: width + 4,
      height: height + 2,
      rx: 3,
      fill: paletteOf(look).paper,
    };
    const written = lines.map((line, row) =>
      haloText([start, box.top + 10 + row * LINE_HEIGHT], line, look, { 'text-anchor': anchor, ...style }),
    );
    return plated ? [element('rect', plate), ...written] : written;
  });
}
