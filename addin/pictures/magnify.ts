import { max } from 'd3-array';
import { sizeOf } from './camera.ts';
import type { Look } from './look.ts';
import { formatNumber, formatQuantity, roundDown } from './numbers.ts';
import type { Point } from './table.ts';
import { wordsIn } from './words.ts';

/** The largest movement is drawn as about this share of the structure's size. */
const VISIBLE_SHARE = 0.12;
/** Below this share of the size, a movement is round-off. */
const NOISE = 1e-9;

/** A round factor that makes displacements visible and never shrinks them, and the caption that owns up to it. */
export function magnify(points: Point[], displacements: Point[], look: Look): { factor: number; caption: string } {
  const size = sizeOf(points);
  const largest = max(displacements, (displacement) => Math.hypot(...displacement)) ?? 0;
  const moves = largest > size * NOISE;
  const factor = moves ? Math.max(roundDown((VISIBLE_SHARE * size) / largest), 1) : 1;
  const words = wordsIn(look.language);
  const amount = formatQuantity(moves ? largest : 0, 'm', look.language);
  return { factor, caption: `${words.magnified(formatNumber(factor, look.language))}, ${words.largest} ${amount}` };
}
