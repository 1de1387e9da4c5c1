import { column, table, type Column, type Result, type ResultCell, type Table } from '../cells/results.ts';
import type { Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import type { Context, DividedWork, Work } from '../define.ts';

/** A piece takes about this many ms, and its state must stay well under 1 MB. */
const PIECE = { cost: 1000, cells: 30_000 };

/** What a case has to say travels with its result, since a piece may run anywhere. */
export interface Remarks {
  readonly warnings: readonly Text[];
  readonly notes?: readonly Text[];
}

interface CaseWork<Case, Solved> {
  readonly cases: readonly Case[];
  /** In ms: what each piece does first, and each case. */
  readonly cost: { readonly start: number; readonly each: number };
  /** In the result of one case. */
  readonly cells: number;
  /** Returns plain JSON. */
  readonly solve: (of: Case) => Solved;
  readonly join: (solved: NoInfer<Solved>[]) => Result;
}

/** Divides work by its load cases, unless the result of one is too large to send. */
export function byCase<Case, Solved extends Remarks>(work: CaseWork<Case, Solved>, context: Context<never>): Work {
  const { cases, cells, solve } = work;
  const cost = work.cost.start + cases.length * work.cost.each;
  const join = (solved: Solved[]): Result => {
    for (const { warnings, notes = [] } of solved) {
      for (const warning of warnings) context.warn(warning);
      for (const note of notes) context.note(note);
    }
    return work.join(solved);
  };
  if (cells > PIECE.cells) return { cost, run: () => join(cases.map(solve)) };
  const share = Math.max(1, Math.floor(Math.min(PIECE.cost / work.cost.each, PIECE.cells / cells)));
  const divided: DividedWork<Solved[]> = {
    cost,
    pieces: Math.ceil(cases.length / share),
    advance: (piece) => ({
      state: cases.slice(piece * share, (piece + 1) * share).map(solve),
      done: true,
      progress: 1,
    }),
    join: (states) => join(states.flat()),
  };
  return divided;
}

/** The `join` that puts the cases' rows under one header, which starts with `case`, or gives the messages instead. */
export const stackCases =
  (columns: readonly Column[] | 'messages', context: Context<never>) =>
  (solved: { rows: ResultCell[][] }[]): Table =>
    columns === 'messages'
      ? context.messages('by case')
      : table(
          [column(WORDS.case), ...columns],
          solved.flatMap((one) => one.rows),
        );
