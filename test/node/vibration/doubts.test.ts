import { expect, test } from 'vitest';
import { call, example, MAST, model, POST, POST_OMEGA, refusal, said } from './support.ts';

test.each([
  ['a0=1', '', /nothing sets the structure moving/],
  ['load=wind', '', /damping ratio: has no default/],
  ['load=wind; a0=1; damping ratio=0.01', '', /not both/],
  ['load=wind; a0=1; speed=30', '', /speed: is only for a "wind"/],
  ['lose=A.1; a0=1; method=modal', '', /no small motion/],
  ['lose=A.1; a0=1; method=wilson', '', /overshoots/],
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

test.each([
  [2, 0.017, 'load=push; sine=2.757; damping ratio=0.01', /warning: dt: this step shifts.*dt = 0\.0099 s/],
  [0.1, 0.01, 'load=push; damping ratio=0.01', /warning: duration: .*peak may be still to come/],
])('it warns of %s s in steps of %s s with %s', (duration, dt, options, message) => {
  expect(said('TRANSIENT', POST, duration, dt, '', '', '', options)).toMatch(message);
});

test('it warns when a mast that lost a guy is still on its way', () => {
  expect(said('TRANSIENT', MAST, 1.3, 0.02, '', 'wind', '', 'lose=E.2; a0=0.2; guy elements=1')).toMatch(
    /still moving away/,
  );
});

test('a pulse that falls between the steps keeps its impulse', () => {
  const pulse = model('0 | 0\n0.101 | 0\n0.101 | 1\n0.119 | 1\n0.119 | 0');
  const [{ peak }] = call('TRANSIENT', POST, 1, 0.01, '', '', pulse, 'load=push; damping ratio=0; watch=ux');
  expect(Math.abs(peak / (0.02 * Math.sin(POST_OMEGA * 0.009)) - 1)).toBeLessThan(0.02);
});

test('real bars are headed with the height at which they were read', () => {
  const options = 'damping ratio=0.01; model=full; guy elements=1; points=2; watch=ux 20.2';
  expect(call('HARMONIC', example('mast-puglia'), 'tap', 0, 1, '', options)[0]).toHaveProperty(['ux 20']);
});
