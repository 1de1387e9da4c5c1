/** Small functions whose cost is whatever the test claims, so that hours of work take milliseconds. */
import { required, withDefault } from '../../../worker/functions/cells/field.ts';
import { identifier, integer, notNegative } from '../../../worker/functions/cells/kinds.ts';
import { grid } from '../../../worker/functions/cells/results.ts';
import { text, word } from '../../../worker/functions/cells/text.ts';
import { defineFunction } from '../../../worker/functions/define.ts';
import { refuse } from '../../../worker/functions/errors.ts';

const help = text('For tests.', 'Para testes.');
const count = (name: string) => required(word(name), integer(1, 1e8), help);
const cost = withDefault(word('cost'), notNegative(''), 0, help);

/** What each advance of SUMS does first, by the call's label. The Workflows run in the tests' own isolate. */
export const hooks = new Map<string, (piece: number, term: number) => void>();

export const TEST_FUNCTIONS = [
  defineFunction({
    name: 'SQUARES',
    help,
    parameters: { count: count('count'), cost },
    example: [3],
    cost: (args) => args.cost,
    run: (args) => grid(Array.from({ length: args.count }, (_, k) => [k * k])),
  }),
  defineFunction({
    name: 'LETTERS',
    help,
    parameters: { count: count('count') },
    example: [3],
    run: (args) => 'x'.repeat(args.count),
  }),
  defineFunction({
    name: 'WIDE',
    help,
    parameters: { pieces: count('pieces'), letters: count('letters') },
    example: [2, 3],
    plan: ({ pieces, letters }) => ({
      cost: 1000 * pieces,
      pieces,
      advance: () => ({ state: 'x'.repeat(letters), done: true, progress: 1 }),
      join: () => 0,
    }),
  }),
  defineFunction({
    name: 'BUG',
    help,
    parameters: { secret: required(word('secret'), identifier, help) },
    example: ['a'],
    run({ secret }) {
      throw new TypeError(`Cannot read\n    at ${secret}`);
    },
  }),
  // Piece p adds up (p + 1) k for k = 1 … terms, one term an advance. `cost` is that of one advance.
  defineFunction({
    name: 'SUMS',
    help,
    parameters: {
      pieces: count('pieces'),
      terms: count('terms'),
      cost,
      label: withDefault(word('label'), identifier, '', help),
      ballast: withDefault(word('ballast'), integer(0, 1e8), 0, help),
    },
    example: [2, 3],
    plan: ({ pieces, terms, cost, label, ballast }, _, context) => ({
      cost: pieces * terms * cost,
      pieces,
      advance(piece: number, carried: any) {
        const term = (carried?.term ?? 0) + 1;
        hooks.get(label)?.(piece, term);
        if (label === 'unstable' && piece === 1) refuse('unstable', text('it falls', 'cai'), context.where('label'));
        const state = {
          term,
          sum: (carried?.sum ?? 0) + (piece + 1) * term,
          ballast: carried?.ballast ?? noise(ballast),
        };
        return { state, done: term === terms, progress: label === 'stalls' ? 0 : term / terms };
      },
      join: (states: any[]) => grid(states.map((state) => [state.sum, state.ballast.length])),
    }),
  }),
];

/** Text that does not compress away. */
function noise(length: number): string {
  const block = () => btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(3 * 2 ** 12))));
  return Array.from({ length: Math.ceil(length / 2 ** 14) }, block)
    .join('')
    .slice(0, length);
}

export const sums = (pieces: number, terms: number, ballast = 0) =>
  Array.from({ length: pieces }, (_, piece) => [((piece + 1) * terms * (terms + 1)) / 2, ballast]);
