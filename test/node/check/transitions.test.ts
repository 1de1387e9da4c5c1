import { expect, test } from 'vitest';
import { check, mast, summary, unverified } from './support.ts';

/** The mast on a foot 2 m high, from `width` at the base to `topWidth`. */
function withFoot(shape: string, bracing: string, width: number, topWidth: number, horizontal = 'L 32x3') {
  const foot = `lattice\ntop [m]|shape|width [m]|top width [m]|panel [m]|bracing|leg|diagonal|horizontal|steel|bolts|leg bolts
    2|${shape}|${width}|${topWidth}|1|${bracing}|L 45x4|L 35x3|${horizontal}|A36|welded|welded`;
  return mast({ shape, bracing, more: foot });
}

test.each([
  ['triangular', 'single'],
  ['square', 'K'],
])('where the legs of a %s mast with %s bracing bend, the beam finds the pull in the horizontals', (shape, bracing) => {
  const ratio = (V0: number) => {
    const cells = withFoot(shape, bracing, 0.15, 0.5).map((row) => (row[0] === 'V0' ? ['V0', V0] : row));
    const [beam, full] = ['beam', 'full'].map(
      (kind) =>
        check(cells, 'members', '', `model=${kind}`).find(({ item, to }) => item === 'horizontals' && to === 2)!
          .tension,
    );
    return beam / full;
  };
  // In the real bars of a square, the plan bracing takes some of the pull.
  if (shape === 'triangular') expect(ratio(1)).toBeCloseTo(1, 1);
  else expect(ratio(1)).toBeGreaterThan(1);
  // In a wind the beam also gives them the face's shear.
  expect(ratio(40)).toBeGreaterThan(0.97);
});

test('a step in width, or a bend that nothing holds, is not verified', () => {
  for (const cells of [withFoot('triangular', 'X', 0.7, 0.7), withFoot('triangular', 'X', 0.15, 0.5, '')]) {
    expect(unverified(cells)).toContain('transition');
    expect(summary(cells).verdict).toBe('not verified');
  }
  expect(unverified(withFoot('triangular', 'X', 0.15, 0.5))).not.toContain('transition');
});

test('a panel that tapers sharply passes only by its real bars', () => {
  const cells = withFoot('square', 'K', 0.15, 0.5);
  expect(check(cells, 'not verified').find(({ item }) => item === 'tapered panels')).toMatchObject({ from: 0, to: 2 });
  expect(summary(cells).verdict).toBe('not verified');
  expect(summary(cells, 'model=full').verdict).toBe('pass');
  expect(summary(withFoot('square', 'K', 0.35, 0.5)).verdict).toBe('pass');
});
