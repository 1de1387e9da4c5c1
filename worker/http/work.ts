import type { Call, Json } from '../functions/index.ts';
import { tooLarge } from './errors.ts';
import { HTTP_LIMITS } from './protocol.ts';

/** In ms: what an advance counts for at the least, and when it reports no progress. They bound every loop here. */
const LEAST_COST = 0.1;
const STALLED_COST = 1000;

/** Where a run of pieces stands. */
export interface Cursor {
  piece: number;
  /** The first piece that is not part of the run. */
  to: number;
  /** The progress of `piece`. */
  share: number;
}

interface Stretch {
  cursor: Cursor;
  /** Of the pieces that were finished, as a JSON array. */
  states: string;
  /** Of the piece that was left midway. */
  carried: Json | undefined;
}

export function resultText(result: unknown): string {
  const text = JSON.stringify(result);
  if (text.length > HTTP_LIMITS.resultBytes) throw tooLarge('resultBytes');
  return text;
}

/** Works until about `budget` ms are spent. Time is told by progress, since a deployed Worker's clock stands still. */
export function advanceBy(call: Call, { piece, to, share }: Cursor, budget: number, carried?: Json): Stretch {
  const pieceCost = call.cost / call.pieces;
  const states: string[] = [];
  for (let [spent, bytes] = [0, 0]; piece < to && spent < budget;) {
    const { state, done, progress } = call.advance(piece, carried);
    const gained = (done ? 1 : progress) - share;
    spent += gained > 0 ? Math.max(gained * pieceCost, LEAST_COST) : STALLED_COST;
    if (done) {
      bytes += states[states.push(JSON.stringify(state)) - 1].length;
      if (bytes > HTTP_LIMITS.resultBytes) throw tooLarge('resultBytes');
      [piece, share, carried] = [piece + 1, 0, undefined];
    } else {
      [share, carried] = [gained > 0 ? Math.min(progress, 1) : share, state];
    }
  }
  return { cursor: { piece, to, share }, states: `[${states.join(',')}]`, carried };
}
