/** Towers that stand, and are easily taken for ones that do not. */
import { expect, test } from 'vitest';
import { gap, model, pick, refusal, solve } from './support.ts';

const mast = (sections: string[], z: number, more = '') =>
  model(`sections
top [m] | EA [N] | EI [N m2] | GJ [N m2] | mass [kg/m]
${sections.join('\n')}
guys
id | z [m] | azimuth | radius [m] | anchor z [m] | EA [kN] | mass [kg/m] | pretension [kN]
A | ${z} | 0 120 240 | 30 | | 6900 | 0.3 | 5
${more}
line loads
case | on | qx [N/m]
wind | mast | 200`);
const section = (top: number, EI = 1.65e7) => `${top} | 2.75e8 | ${EI} | 6e5 | 28`;
const sway = (cells: unknown) => solve(cells)[0]['top ux'];

test.each([1e-2, 1e-3, 4e-4, 1e-5])('a guy %f m from the end of one of many sections', (apart) => {
  const many = Array.from({ length: 200 }, (_, i) => section((i + 1) / 5));
  expect(sway(mast(many, 36 + apart)) / sway(mast([section(40)], 36 + apart))).toBeCloseTo(1, 6);
});

test('a rigid shaft with two levels a centimetre apart', () => {
  const [cut, whole] = [[36.01, 40], [40]].map((tops) => tops.map((top) => section(top, 1e15)));
  expect(sway(mast(cut, 36)) / sway(mast(whole, 36))).toBeCloseTo(1, 6);
});

test('on a hillside, a guy anchored above its top hangs free of the ground', () => {
  const uphill = 'B | 10 | 0 180 | 30 | 12 | 6900 | 0.3 | 3';
  const [grounded, free] = [`${uphill}\nsettings\nground | true`, uphill].map((more) => mast([section(40)], 36, more));
  expect(gap(pick(solve(grounded, 'guys'), 'Fx Fy Fz'), pick(solve(free, 'guys'), 'Fx Fy Fz'))).toBeLessThan(1e-7);
  expect(pick(solve(grounded, 'messages'), 'message').join()).toContain('hangs free of the ground');
});

test.each([
  ['triangular', 3],
  ['square', 4],
])('a %s X with no horizontals stands until its legs buckle between panel points', (shape, legs) => {
  const euler = (Math.PI ** 2 * 200e9 * ((Math.PI * 0.02 ** 4) / 64)) / 1.5 ** 2;
  const loaded = (share: number) =>
    model(`settings\ngravity | 0\nlattice
top [m] | shape | width [m] | panel [m] | bracing | leg | diagonal | steel
30 | ${shape} | 3 | 1.5 | X | round 20 | round 8 | A36
point loads\ncase | on | at [m] | Fz [N]\nweight | mast | 30 | ${-share * legs * euler}`);
  const forces = solve(loaded(1), 'members').flatMap(({ kind, panel, N }) => (kind === 'leg' && panel === 10 ? N : []));
  expect(gap(forces, new Array(legs).fill(-euler))).toBeLessThan(0.01);
  expect(refusal(() => solve(loaded(4))).code).toBe('unstable');
});
