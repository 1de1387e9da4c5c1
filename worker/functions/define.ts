import type { Fields, Values } from './cells/field.ts';
import type { Argument } from './cells/range.ts';
import type { Result, Table } from './cells/results.ts';
import type { Language, Text } from './cells/text.ts';
import type { Where } from './errors.ts';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** A warning or a note, which may be about one load case. */
export interface Remark extends Text {
  readonly case?: Text;
}

/** What a function's body may say and ask, beside its result. */
export interface Context<Key extends string = string> {
  readonly language: Language;
  /** The result stands, but the user should read this. Where missing it would be unsafe, refuse instead. */
  warn(message: Remark, where?: Where): void;
  /** States an assumption. */
  note(message: Remark, where?: Where): void;
  /** Whether any warning has been given so far, by the readers of cells too. */
  warned(): boolean;
  /** All that has been said so far, as the table `level, message`. `by case` starts it with a `case` column. */
  messages(layout?: 'by case'): Table;
  /** The place of one of this function's parameters or options. */
  where(key: Key): Where;
}

export interface Advance<State = Json> {
  state: State;
  done: boolean;
  /** Of this piece, from 0 to 1. */
  progress: number;
}

export interface WholeWork {
  /** Estimated CPU time, in ms. It alone decides where the call runs. */
  cost: number;
  run(): Result;
}

/**
 * Work that divides. Pieces share nothing and may run anywhere, so a state is plain JSON, well under 1 MB. A long piece
 * takes several advances of about a second each. What is said during `advance` may be lost: say it in `join`.
 */
export interface DividedWork<State = Json> {
  cost: number;
  pieces: number;
  advance(piece: number, carried: State | undefined): Advance<State>;
  join(states: State[]): Result;
  /** A quicker way to the same result, when all of it runs in one place. */
  run?(): Result;
}

export type Work = WholeWork | DividedWork<unknown>;

interface Signature<Parameters extends Fields, Options extends Fields> {
  readonly name: string;
  /** One sentence: Excel shows it as the user types. */
  readonly help: Text;
  /** In their order. The options come after them by themselves. */
  readonly parameters: Parameters;
  /** An option is `optional` or `withDefault`. */
  readonly options?: Options;
  /** Arguments that work, with the options last if there are any. */
  readonly example: Argument[] | (() => Argument[]);
  /** It can take seconds, so a cell shows its progress. */
  readonly long?: boolean;
}

type Body<Parameters extends Fields, Options extends Fields, Returned> = (
  args: Values<Parameters>,
  options: Values<Options>,
  context: Context<(keyof Parameters | keyof Options) & string>,
) => Returned;

/** Either `run`, with a `cost` in ms if it is not trifling; or `plan`, which does the cheap part and returns the rest. */
type Implementation<Parameters extends Fields, Options extends Fields> =
  | { run: Body<Parameters, Options, Result>; cost?: Body<Parameters, Options, number>; plan?: never }
  | { plan: Body<Parameters, Options, Work>; run?: never; cost?: never };

export interface Definition extends Signature<Fields, Fields> {
  readonly plan: Body<Fields, Fields, Work>;
}

const TRIFLING = 0.01;

export function defineFunction<Parameters extends Fields, Options extends Fields = Record<never, never>>(
  definition: Signature<Parameters, Options> & Implementation<Parameters, Options>,
): Definition {
  const { run, cost } = definition;
  const plan: Body<Parameters, Options, Work> = run
    ? (args, options, context) => ({
        cost: cost ? cost(args, options, context) : TRIFLING,
        run: () => run(args, options, context),
      })
    : (definition.plan as Body<Parameters, Options, Work>);
  return { ...definition, plan: plan as Definition['plan'] };
}
