import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import { records, refusal } from '../towers/support.ts';
import { check, mast, summary, unverified, warnings } from './support.ts';

describe('what is not verified', () => {
  test('foundations and anchors never are, and do not stop a pass', () => {
    expect(unverified(mast())).toEqual(
      expect.arrayContaining(['foundations', 'anchors', 'tilt old', 'temperature', 'other wind directions']),
    );
    expect(summary(mast()).verdict).toBe('pass');
  });

  test.each([
    ['single-bolt braces', { bars: 'L 45x4|L 32x3|L 32x3|A36|1/2" A325|4 x 1/2" A325' }, /single bolt/],
    ['a joint too short for its angle', { bars: 'L 60x5|L 50x3|L 32x3|A36|2 x 3/8" A325|welded' }, /Ct is under 0.6/],
    ['joints that are left blank', { bars: 'L 45x4|L 32x3|L 32x3|A36' }, /"leg bolts" is blank/],
    ['a zigzag with no horizontals', { bars: 'L 60x5|L 32x3||A36|welded|welded' }, /bends the legs/],
    [
      'a first period over 1 s',
      { antennas: 'tank|15|0|0|0.5|1|6000|', bars: 'L 65x6|L 32x3|L 32x3|A36|welded|welded' },
      /dynamic analysis/,
    ],
  ])('%s: no pass', (_, changes, note) => {
    expect(summary(mast(changes))).toMatchObject({ verdict: 'not verified', status: 'warning' });
    expect(check(mast(changes)).filter((row) => note.test(row.notes))[0].verdict).toBe('not verified');
  });

  test('a bar outside its clause still fails if it passes the upper bound', () => {
    const rows = check(
      mast({
        V0: '50',
        bars: 'L 65x6|L 20x2|L 32x3|A36|3/8" A325|welded',
        antennas: 'big|17|0|1|3|1.2|40|',
        guy: 'EHS 1/2"',
      }),
    );
    expect(
      rows.filter(({ item, notes }) => item === 'diagonals' && /upper bound/.test(notes)).map(({ verdict }) => verdict),
    ).toContain('fail');
  });

  test('a bar that is too slender fails in any wind', () => {
    const { governing, utilisation } = summary(mast({ V0: '5', bars: 'L 45x4|round 10|L 32x3|A36|welded|welded' }));
    expect(governing).toMatch(/diagonals .* slenderness/);
    expect(utilisation).toBeCloseTo(Math.SQRT1_2 / 0.0025 / 200, 9);
  });

  test("the guys' factor is marked as recalled until the user gives one", () => {
    const guy = (criteria: string) => check(mast({ criteria })).find(({ item }) => item === 'guy')!;
    expect(guy('')).toMatchObject({ evidence: 'recalled', capacity: 0.6 * 29581 });
    expect(guy('guy factor|50%')).toMatchObject({ evidence: 'two-source', capacity: 0.5 * 29581 });
  });
});

describe('input that is forgotten or in the wrong unit', () => {
  test.each([
    [{ V0: '' }, /\(V0\): is blank/],
    [{ site: 'category|II\nedition|2023\ngroup|3' }, /topography/],
    [{ site: 'category|II\nS1|1\nedition|2023' }, /give the group/],
    [{ site: 'category|II\nS1|1\ngroup|3' }, /"edition" is missing/],
    [{ site: 'category|I\nS1|1\nS3|1\nedition|2023\nbase height|240' }, /gradient height/],
    [{ site: 'category|I\nS1|1\nS3|1\nedition|2023\nmin temperature|5\nmax temperature|40' }, /must lie between/],
    [{ antennas: 'a|46|0|0.5|1|1.2|30' }, /antennas, row \d+, column 2 \(z\): 46 m is above/],
    [{ antennas: 'a|16|0|0.5||1.2|30' }, /\(area\): is blank/],
    [{ more: 'limits\non|tilt [deg]\nolde|1' }, /The nearest is "old"/],
    [{ more: `feeders\nwidth [m]|mass [kg/m]${'\n0.01|0.1'.repeat(3000)}` }, /wind loads pass the limit/],
  ])('case %# is refused', (changes, message) => {
    expect(refusal(() => check(mast(changes))).message).toMatch(message);
  });

  test.each([
    [{ V0: '12' }, /outside the map/],
    [{ antennas: 'a|16|0|0.5|0.00006|1.2|30' }, /\(area\).*Check its unit/],
    [{ antennas: 'a|16|0|0.5|0.6|1.2|' }, /has no mass/],
    [{ antennas: 'a|16 mm|0|0.5|0.6|1.2|30' }, /\(z\).*Check its unit/],
    [{ site: 'category|II\nS1|1\nS3|1\nedition|2023\nclass|C' }, /is of class A/],
    [{ more: 'limits\ntilt [deg]\n30' }, /minutes of arc/],
    [{ site: 'category|II\nS1|1\ngroup|4\nedition|1988' }, /cladding/],
    [{ more: 'combinations\nname|kind|steel|equipment|wind\nplain|ultimate|1|1|1' }, /factor of 1.4/],
  ])('%o gets a warning', (changes, message) => {
    expect(warnings(mast(changes))).toMatch(message);
    expect(summary(mast(changes)).status).toBe('warning');
    expect(check(mast(changes)).find(({ item }) => item === 'inputs')?.notes).toMatch(message);
  });

  test('a blank Ca errs on the safe side', () => {
    expect(check(mast({ antennas: 'a|16|0|0.5|0.6||30' }), 'wind', 'wind 0').find(({ id }) => id === 'a')!.Ca).toBe(2);
  });

  test('a mast that collapses is an error that names the case, and the likely slip', () => {
    const { message } = refusal(() => check(mast({ V0: '162', antennas: 'a|18|0|0.5|6000|1.2|30' })));
    expect(message).toMatch(/case "ULS1 wind 0"/);
    expect(message).toMatch(/km\/h/);
  });

  test('blanks may come as 0 or null', () => {
    const cells = mast({ directions: '' });
    const width = Math.max(...cells.map((row) => row.length));
    const padded = (blank: unknown) => cells.map((row) => Array.from({ length: width }, (_, i) => row[i] || blank));
    expect(records(evaluate('TOWER_CHECK', padded(0) as any, 'site'))).toEqual(check(padded(null), 'site'));
  });
});
