import { expect, test } from 'vitest';
import { call, MAST, model, refusal } from './support.ts';

test.each([
  ['a0=1', '', /nothing sets the structure moving/],
  ['load=wind', '', /damping ratio: has no default/],
  ['load=wind; a0=1; damping ratio=0.01', '', /not both/],
  ['load=wind; a0=1; speed=30', '', /speed: is only for a "wind"/],
  ['lose=A.1; a0=1; method=modal', '', /no small motion/],
  ['lose=Z; a0=1', '', /"Z" is not/],
  ['lose=A.1; a0=1; loss time=5', '', /after the run ends/],
  ['load=wind; a0=1; watch=uq 30', '', /not a quantity/],
  ['load=wind; a0=1; sine=40', '', /more than half the longest period/],
  ['load=wind; a0=1', '0 | 0\n0.001 | 9\n0.002 | 0', /could miss a peak/],
  ['load=wind; a0=1', '0 | 0\n2 | 1\n1 | 1', /runs backwards/],
  ['load=wind; a0=1', '0 | 0 | 1\n1 | 1 | 1', /needs 2 columns/],
  ['wind=shinozuka; a0=1; speed=30', '', /needs its "direction"/],
])('it refuses %s %j', (options, given, message) => {
  expect(refusal(() => call('TRANSIENT', MAST, 1, 0.02, '', '', given && model(given), options)).message).toMatch(
    message,
  );
});
