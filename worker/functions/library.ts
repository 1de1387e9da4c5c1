import { Arguments, entryOf, type Entry } from './arguments.ts';
import { finish, type Result, type Value } from './cells/results.ts';
import { nearest, quote, text } from './cells/text.ts';
import type { Advance, Definition, DividedWork, Json, Work } from './define.ts';
import { describeFunction, type FunctionDescription } from './describe.ts';
import { EstaiError, toPublicError, withinLimit, type Message } from './errors.ts';

export interface Outcome {
  value: Value;
  messages: Message[];
}

/** A call whose input has been read and found sound. Its methods throw `EstaiError`. */
export interface Call {
  readonly name: string;
  /** Estimated CPU time, in ms. */
  readonly cost: number;
  /** The user's `run=` option. */
  readonly where: 'local' | 'worker' | undefined;
  run(): Outcome;
  /** At least 1. The pieces may run in any order and anywhere, and the answer is the same. */
  readonly pieces: number;
  /** If not, the one piece takes one advance, however long that is. */
  readonly divides: boolean;
  /** Call it again with the state that it returned, until `done`. */
  advance(piece: number, carried?: Json): Advance;
  /** Takes the last state of every piece, in the pieces' order. */
  join(states: Json[]): Outcome;
}

export interface Library {
  prepare(name: string, args: readonly unknown[]): Call;
  describeFunctions(): FunctionDescription[];
}

function runPieces(work: DividedWork<unknown>): Result {
  const states = Array.from({ length: work.pieces }, (_, piece) => {
    let step = work.advance(piece, undefined);
    while (!step.done) step = work.advance(piece, step.state);
    return step.state;
  });
  return work.join(states);
}

const ASK_FOR_LESS = text('Ask for fewer cases, records or steps.', 'Peça menos casos, registros ou passos.');

const NO_EQUILIBRIUM = ['mechanism', 'unstable', 'no-convergence', 'no-solution'];

/** A slip in a unit is the likeliest cause of a collapse, and its warning would be lost with the result. */
function withWarnings(error: unknown, messages: readonly Message[]): unknown {
  if (!(error instanceof EstaiError) || !NO_EQUILIBRIUM.includes(error.code)) return error;
  const warnings = messages.flatMap(({ level, message }) => (level === 'warning' ? message : []));
  return new EstaiError(error.code, [error.message, ...warnings.slice(0, 3)].join(' '), error.place);
}

class PreparedCall implements Call {
  readonly name: string;
  readonly cost: number;
  readonly where: Call['where'];
  readonly pieces: number;
  readonly divides: boolean;
  private readonly args: Arguments;
  private readonly work: Work;

  constructor(entry: Entry, given: readonly unknown[]) {
    const args = (this.args = new Arguments(entry, given));
    try {
      args.read();
      this.work = entry.definition.plan(args.values, args.options, args);
      withinLimit('work', this.work.cost, ASK_FOR_LESS);
    } catch (error) {
      throw toPublicError(error, args.language);
    }
    this.name = entry.definition.name;
    this.cost = this.work.cost;
    this.where = args.options.run;
    this.divides = 'pieces' in this.work;
    this.pieces = 'pieces' in this.work ? this.work.pieces : 1;
  }

  run(): Outcome {
    const { work } = this;
    return this.inWords(() => this.outcome(work.run ? work.run() : runPieces(work as DividedWork<unknown>)));
  }

  advance(piece: number, carried?: Json): Advance {
    const { work } = this;
    if ('pieces' in work) return this.inWords(() => work.advance(piece, carried) as Advance);
    return { state: this.run() as unknown as Json, done: true, progress: 1 };
  }

  join(states: Json[]): Outcome {
    const { work } = this;
    return 'pieces' in work ? this.inWords(() => this.outcome(work.join(states))) : (states[0] as unknown as Outcome);
  }

  private outcome(result: Result): Outcome {
    const { language, options } = this.args;
    const style = { language, force: options.outputUnits, header: options.header };
    return { value: finish(options.messagesOnly ? this.args.messages() : result, style), messages: this.args.spoken() };
  }

  private inWords<Returned>(act: () => Returned): Returned {
    try {
      return act();
    } catch (error) {
      throw withWarnings(toPublicError(error, this.args.language), this.args.spoken());
    }
  }
}

export function createLibrary(definitions: readonly Definition[]): Library {
  const byName = new Map(definitions.map((definition) => [definition.name, definition]));
  const entries = new Map<string, Entry>();

  function find(typed: string): Entry {
    const name = String(typed)
      .trim()
      .toUpperCase()
      .replace(/^ESTAI\./, '');
    const definition = byName.get(name);
    if (!definition) {
      const guess = nearest(name, [...byName.keys()]);
      throw new EstaiError('unknown-function', `There is no function ${quote(typed)}. The nearest is ${guess}.`);
    }
    if (!entries.has(name)) entries.set(name, entryOf(definition));
    return entries.get(name) as Entry;
  }

  return {
    prepare: (name, args) => new PreparedCall(entries.get(name) ?? find(name), args),
    describeFunctions: () => definitions.map(describeFunction),
  };
}
