import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeFunctions, EstaiError, prepare, type FunctionDescription } from '../../../worker/functions/index.ts';

/** FUZZ_RUNS=2000 FUZZ_SEED=5 makes a longer search. */
const RUNS = Number(process.env.FUZZ_RUNS ?? 60);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
/** Dearer calls are read and planned, but not run. In ms. */
const AFFORDABLE = 150;

const extreme = fc.constantFrom(0, -0, 1, -1, 2, 0.5, 1e-9, 1e-29, 5e-324, 1e4, 1e9, -1e9, 1e29, 1e308, NaN, Infinity);
const odd = fc.constantFrom(
  null,
  undefined,
  '',
  ' ',
  true,
  false,
  '#N/A',
  '1.500',
  '3 kN',
  '=A1',
  '<b>',
  '__proto__',
  'toString',
  {},
);
const cell = fc.oneof(extreme, odd, fc.string({ maxLength: 8 }));
const junk = fc.oneof(
  cell,
  fc.array(cell, { maxLength: 4 }),
  fc.array(fc.array(cell, { maxLength: 4 }), { maxLength: 4 }),
);
const factor = fc.constantFrom(-1, 1e-12, 1e-6, 1e-3, 0.1, 0.5, 3, 10, 1e3, 1e6, 1e12);

type Change = (args: any[]) => void;

/** The places of the arguments' cells that are not blank. */
function filled(args: any[], numeric: boolean): [any[], number][] {
  const places = (list: any[]): [any[], number][] =>
    list.flatMap((item, i) =>
      Array.isArray(item) ? places(item) : (numeric ? typeof item === 'number' : item !== '') ? [[list, i]] : [],
    );
  return places(args);
}

function changes({ parameters, options }: FunctionDescription): fc.Arbitrary<Change> {
  const last = parameters.length - 1;
  const inCell =
    (numeric: boolean, n: number, change: (old: any) => unknown): Change =>
    (args) => {
      const places = filled(args, numeric);
      const [list, i] = places[n % places.length] ?? [[], 0];
      list[i] = change(list[i]);
    };
  const inRows =
    (n: number, change: (rows: any[], at: number) => void): Change =>
    (args) => {
      const rows = args.find(Array.isArray);
      if (rows?.length) change(rows, n % rows.length);
    };
  const chosen = (fields: typeof options) =>
    fc
      .constantFrom(...fields)
      .chain((field) =>
        fc.tuple(
          fc.constant(field),
          fc.oneof(extreme, fc.constantFrom(1, ...(field.choices ?? []).map(({ en }) => en))),
        ),
      );
  const addOption =
    ([{ name }, value]: [(typeof options)[number], unknown]): Change =>
    (args) => {
      const others = String(args[last] ?? '')
        .split(';')
        .filter((pair) => !pair.trim().startsWith(`${name.en}=`));
      args[last] = [...others, `${name.en}=${value}`].join(';');
    };
  const n = fc.nat(10_000);
  return fc.oneof(
    fc.tuple(fc.nat(last), junk).map(
      ([at, value]): Change =>
        (args) =>
          void (args[at] = structuredClone(value)),
    ),
    fc.tuple(n, cell).map(([at, value]) => inCell(false, at, () => value)),
    fc.tuple(n, extreme).map(([at, value]) => inCell(true, at, () => value)),
    { weight: 3, arbitrary: fc.tuple(n, factor).map(([at, by]) => inCell(true, at, (old) => old * by)) },
    n.map((at) => inRows(at, (rows, row) => rows.splice(row, 1))),
    n.map((at) => inRows(at, (rows, row) => rows.splice(row, 0, structuredClone(rows[row])))),
    {
      weight: 2,
      arbitrary: chosen(parameters).map(
        ([field, value]): Change =>
          (args) =>
            void (args[parameters.indexOf(field)] = value),
      ),
    },
    ...(options.length > 0 ? [{ weight: 3, arbitrary: chosen(options).map(addOption) }] : []),
  );
}

function expectSound(value: unknown) {
  const rows = Array.isArray(value) ? value : [[value]];
  const isSound = (item: unknown) =>
    typeof item === 'string' ? !/\bNaN\b|\[object|undefined/.test(item) : Number.isFinite(item);
  expect(rows.length).toBeGreaterThan(0);
  expect(rows.find((row) => row.length !== rows[0].length || !row.every(isSound))).toBeUndefined();
}

describe.each(describeFunctions())('$name', (description) => {
  const { name, example } = description;

  test('has an example that works', () => {
    expectSound(prepare(name, example).run().value);
  });

  test('ends in a finite result or in one of our own errors, whatever it is given', () => {
    const inputs = fc.array(changes(description), { minLength: 1, maxLength: 3 }).map((list) => {
      const args = structuredClone(example);
      for (const change of list) change(args);
      return args;
    });
    fc.assert(
      fc.property(inputs, (args) => {
        const echoes = /undefined|NaN|object/.test(String(args));
        try {
          const call = prepare(name, args);
          expect(Number.isFinite(call.cost)).toBe(true);
          if (call.cost <= AFFORDABLE && !echoes) expectSound(call.run().value);
        } catch (error) {
          if (!(error instanceof EstaiError)) throw error;
          if (!echoes) expectSound(error.message);
        }
      }),
      { seed: SEED, numRuns: RUNS, endOnFailure: true },
    );
  });
});
