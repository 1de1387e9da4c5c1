import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import { model, refusal, solve } from '../towers/support.ts';
import { check, example, mast, summary, unverified } from './support.ts';

const WITH_NEW = 'old|16|30|0.6|0.6|1.2|40|\nnew|17|150 270|0.6|0.5|1.2|30|proposed';

describe('the starting models', () => {
  test.each([
    ['guyed', 'guyed-mast'],
    ['self-supporting', 'self-supporting-tower'],
  ])('%s passes as it stands, in both languages, and is its example file', (kind, file) => {
    const english = evaluate('TOWER_MODEL', kind) as any[][];
    const { utilisation, verdict, status, 'existing utilisation': before } = summary(english);
    expect([verdict, status]).toEqual(['pass', 'ok']);
    expect(utilisation).toBeGreaterThan(Math.max(0.7, before));
    const [portuguese] = check(evaluate('TOWER_MODEL', kind, 'language=pt'), 'resumo');
    expect(portuguese).toMatchObject({ aproveitamento: utilisation, parecer: 'atende' });
    expect(portuguese.caso).toMatch(/^ELU\d vento/);
    expect(Papa.unparse(example(file).map((row) => row.map((cell) => cell ?? '')))).toBe(Papa.unparse(english));
  });
});

describe('existing and proposed', () => {
  test('the existing column is the check of the mast without the proposal', () => {
    const both = check(mast({ antennas: WITH_NEW }));
    const alone = check(mast()).filter(({ utilisation }) => utilisation !== '');
    alone.forEach(({ utilisation }, i) => expect(both[i]['existing utilisation'] / utilisation).toBeCloseTo(1, 3));
    expect(summary(mast({ antennas: WITH_NEW })).utilisation).toBeGreaterThan(1.2 * summary(mast()).utilisation);
  });

  test('a removed antenna is on the existing mast only', () => {
    const swapped = summary(mast({ antennas: 'old|16|30|0.6|0.6|1.2|40|\ngone|17|0|0.6|1|1.2|30|removed' }));
    expect(swapped.utilisation).toBeCloseTo(summary(mast()).utilisation, 4);
    expect(swapped['existing utilisation']).toBeGreaterThan(1.2 * swapped.utilisation);
  });
});

describe('the wind', () => {
  const cells = mast({
    more: 'feeders\nid|from [m]|to [m]|count|width [mm]|Ca|mass [kg/m]|azimuth|offset [m]\nrun|2|16|3|30|1.2|0.5|90|0.3',
  });

  test('each line is q Ca area, with the pressure of NBR6123_Q', () => {
    for (const { z, q, Ca, area, force } of check(cells, 'wind', 'wind 45')) {
      expect(q).toBeCloseTo(evaluate('NBR6123_Q', z, 40, 'II', 'A', 1, 1) as number, 8);
      expect(force).toBeCloseTo(q * Ca * area, 8);
    }
  });

  test('the reactions balance it, with the force on each guy normal to its chord', () => {
    const steps = check(cells, 'wind', 'wind 0');
    const chordAlongWind = (id: string) =>
      (id.endsWith('.1') ? 11.7 : 5.85) / Math.hypot(11.7, id.startsWith('A') ? 8 : 15);
    const along = steps.reduce(
      (sum, { item, id, force }) => sum + force * (item === 'guy' ? Math.sqrt(1 - chordAlongWind(id) ** 2) : 1),
      0,
    );
    const reacted = solve(cells, 'reactions', 'wind 0').reduce((sum, { Fy }) => sum + Fy, 0);
    expect(reacted / along).toBeCloseTo(1, 3);
    const onGuy = steps.filter(({ id }) => id === 'B.2').map(({ force }) => force);
    expect(onGuy[0]).toBeGreaterThan(1.1 * onGuy[2]);
  });

  test('a roof lifts the profile, and a crest raises its foot the most', () => {
    const site = 'category|II\nedition|1988\ngroup|1\ntopography|crest\nslope|20\nrise|40\nbase height|30\nclass|A';
    for (const { z, S1, S2, S3 } of check(mast({ site }), 'wind', 'wind 0')) {
      expect([S1, S2, S3]).toEqual([
        evaluate('NBR6123_S1', z + 30, 'crest', 20, 40),
        evaluate('NBR6123_S2', z + 30, 'II', 'A'),
        1.1,
      ]);
    }
  });

  test('by default it comes from all round, and along guys that stand off the grid', () => {
    const directions = (changes: object) =>
      check(mast({ directions: '', ...changes }), 'site').find(({ quantity }) => quantity === 'directions')!.value;
    expect(directions({ turn: 10 })).toBe('10 40 70 100 130 160 190 220 250 280 310 340');
    expect(directions({ shape: 'square' }).split(' ')).toHaveLength(24);
    const skewed = mast({ directions: '' }).map((row) =>
      row.map((cell) => (cell === '0 120 240' ? '0 135 240' : cell)),
    );
    expect(solve(skewed).map((row) => row.case)).toEqual(expect.arrayContaining(['wind 135', 'wind 315']));
  });

  test("the user's Ca takes the place of the polynomial, under the user's name", () => {
    const own = mast().map((row) =>
      row[0] === 'top [m]' ? [...row, 'Ca'] : row[1] === 'triangular' ? [...row, 2.9] : row,
    );
    expect(check(own, 'wind', 'wind 0')[0]).toMatchObject({ Ca: 2.9, evidence: 'user' });
    expect(check(mast(), 'wind', 'wind 0')[0].source).toMatch(/^TIA-222/);
  });
});

describe('the bars of the equivalent beam', () => {
  const tower = (shape: string, bracing: string, topWidth: number) =>
    model(`site\nV0|40\ncategory|II\nS1|1\nS3|1\nedition|2023\ndirections|0 45 60 90
      lattice\ntop [m]|shape|width [m]|top width [m]|panel [m]|bracing|leg|diagonal|horizontal|steel
      12|${shape}|2|${topWidth}|1.5|${bracing}|L 75x6|L 40x4|L 40x4|A36
      antennas\nz [m]|azimuth|offset [m]|area [m2]|mass [kg]\n12|20|1.5|2|100
      feeders\nwidth [m]|mass [kg/m]|azimuth|offset [m]\n0.3|5|200|0.8`);
  const patterns = ['triangular', 'square'].flatMap((shape) =>
    ['single', 'X', 'K'].flatMap((bracing) => [2, 1].map((top) => [shape, bracing, top] as const)),
  );

  test.each(patterns)('%s, %s, %i m at the top: near the real bars', (shape, bracing, top) => {
    const [beam, full] = ['beam', 'full'].map((kind) =>
      check(tower(shape, bracing, top), 'checks', '', `model=${kind}`),
    );
    for (const item of ['legs', 'diagonals']) {
      const [approximate, real] = [beam, full].map((rows) => rows.find((row) => row.item === item)!.utilisation);
      expect(approximate / real).toBeGreaterThan(0.98);
      expect(approximate / real).toBeLessThan(1.2);
    }
  });

  test.each(['single', 'X', 'K'])('a guyed mast with %s bracing', (bracing) => {
    const [beam, full] = ['beam', 'full'].map((kind) => check(mast({ bracing }), 'checks', '', `model=${kind}`));
    for (const item of ['legs', 'diagonals', 'guy']) {
      const worst = (rows: any[]) => Math.max(...rows.flatMap((row) => (row.item === item ? row.utilisation : [])));
      expect(worst(beam) / worst(full)).toBeGreaterThan(0.97);
      expect(worst(beam) / worst(full)).toBeLessThan(1.2);
    }
  });
});

describe('combinations', () => {
  const temperatures =
    'category|II\nS1|1\nS3|1\nedition|2023\nreference temperature|20\nmin temperature|0\nmax temperature|45';
  const own = (rows: string, more = '') =>
    mast({ more: `combinations\nname|kind|steel|equipment|wind|case|factor\n${rows}\n${more}` });
  const CLIMBER = 'point loads\ncase|on|at [m]|Fz [kN]\nclimber|mast|18|-1';

  test('are those of NBR 8800, with each extreme of temperature', () => {
    const rows = check(mast({ site: temperatures }), 'combinations').map((row) =>
      Object.values(row).slice(0, 7).join(' '),
    );
    expect(rows).toEqual([
      'ULS1 ultimate 1.25 1.5 1.4 0 0.72',
      'ULS2 ultimate 1.25 1.5 1.4 0.72 0',
      'ULS3 ultimate 1 1 1.4 0 0.72',
      'ULS4 ultimate 1 1 1.4 0.72 0',
      'SLS1 service 1 1 1 0 0.5',
      'SLS2 service 1 1 1 0.5 0',
    ]);
  });

  test('put no factor on the pretension', () => {
    const cells = own('heavy|ultimate|1.25|1.5|\nstorm|ultimate|1|1|1.4');
    for (const guy of solve(cells, 'guys', 'heavy')) expect(guy['anchor tension'] / 2958.1).toBeCloseTo(1, 1);
  });

  test("the check's demands are TOWER_SOLVE's, for the case that it names", () => {
    const cells = mast({ site: temperatures, more: 'limits\ntilt [deg]|twist [deg]\n1|1' });
    const [guy, twist] = [
      ['guy', 'B'],
      ['twist', 'old'],
    ].map(([item, id]) => check(cells).find((row) => row.item === item && row.id === id)!);
    expect(Math.max(...solve(cells, 'guys', guy.case).map((row) => row['top tension'])) / guy.demand).toBeCloseTo(1, 4);
    const turn = (name: string) => solve(cells, 'displacements', name).find(({ z }) => z === 16)!.rz;
    expect((Math.abs(turn(twist.case) - turn('permanent')) * 180) / Math.PI / twist.demand).toBeCloseTo(1, 3);
  });

  test("a load case of the user's counts only where a combination names it, and is never dropped unseen", () => {
    expect(summary(mast({ more: CLIMBER })).verdict).toBe('not verified');
    expect(unverified(mast({ more: CLIMBER }))).toContain('case climber');
    const weight = (cells: any) => solve(cells, 'reactions', 'storm wind 0').reduce((sum, { Fz }) => sum + Fz, 0);
    expect(
      weight(own('storm|ultimate|1|1|1.4|climber|1.5', CLIMBER)) - weight(own('storm|ultimate|1|1|1.4')),
    ).toBeCloseTo(1500, 1);
  });

  test('a forgotten factor is refused', () => {
    expect(refusal(() => check(own('storm|ultimate|1.25|1.5|'))).message).toMatch(
      /no ultimate combination has any wind/,
    );
    expect(refusal(() => check(own('storm|ultimate||1.5|1.4'))).message).toMatch(/\(steel\): is blank/);
  });
});

test('the foundations hold the extremes over the cases, with concurrent values', () => {
  const rows = check(mast(), 'foundations').filter(({ combination }) => combination === 'ultimate');
  const cases = ['ULS1', 'ULS2'].flatMap((name) => [0, 60, 90].map((direction) => `${name} wind ${direction}`));
  const pull = (name: string, axis: string) =>
    solve(mast(), 'reactions', name).reduce((sum, row) => sum + (row.support.endsWith('.1') ? row[axis] : 0), 0);
  const uplift = rows.find(({ support, extreme }) => support === 'A.1 + B.1' && extreme === 'min Fz')!;
  expect(uplift.Fz / Math.min(...cases.map((name) => pull(name, 'Fz')))).toBeCloseTo(1, 4);
  expect(uplift.Fy / pull(uplift.case, 'Fy')).toBeCloseTo(1, 4);
  const base = Math.max(...cases.map((name) => solve(mast(), 'summary', name)[0]['base compression']));
  expect(rows[0].Fz / base).toBeCloseTo(1, 4);
});

test('the global buckling factor of a cantilever is near that of Euler', () => {
  const pole = model(`settings\nbase|fixed\nsite\nV0|30\ncategory|V\nS1|1\nS3|1\nedition|2023
    sections\ntop [m]|EA [kN]|EI [kN m2]|GJ [kN m2]|width [m]\n10|1e6|2000|2000|0.01
    point loads\non|at [m]|Fz [kN]\nmast|10|-10`);
  const { capacity, utilisation } = check(pole).find(({ item }) => item === 'buckling')!;
  expect(capacity / ((Math.PI ** 2 * 2000) / 400 / 15)).toBeCloseTo(1, 3);
  expect(utilisation).toBe(1 / capacity);
  expect(unverified(pole)).toContain('mast');
});

test("the shapes are TOWER_SOLVE's, the governing case first, and can be those of the existing mast", () => {
  const cells = mast({ antennas: WITH_NEW });
  const { case: name } = summary(cells);
  expect(check(cells, 'forces')[0].case).toBe(name);
  expect(check(cells, 'displacements', name)).toEqual(solve(cells, 'displacements', name));
  const [before, alone] = [check(cells, 'displacements', name, 'state=existing'), solve(mast(), 'displacements', name)];
  expect(before.at(-1)!.uy / alone.at(-1)!.uy).toBeCloseTo(1, 4);
});

test('among symmetric cases, round-off does not choose the one that is named', () => {
  const named = (V0: number) =>
    check(mast({ V0: String(V0), directions: '', antennas: 'a|16|0|0|0.6|1.2|40' })).map((row) => row.case);
  for (const nudge of [1e-11, 3e-10]) expect(named(40 + nudge)).toEqual(named(40));
});

test.each(['beam', 'full'])(
  'an X that is joined where it crosses buckles over half its length, or as a pair (%s)',
  (kind) => {
    const diagonals = (crossing: string, table: string, more = '') =>
      check(
        mast({
          bracing: 'X',
          bars: 'L 45x4|round 16|L 32x3|A36|welded|welded',
          criteria: `crossing|${crossing}`,
          more,
        }),
        table,
        '',
        `model=${kind}`,
      ).find(({ item }) => item === 'diagonals')!;
    const [free, joined] = ['free', 'joined'].map((crossing) => diagonals(crossing, 'resistances'));
    expect(joined.Ne / free.Ne).toBeCloseTo(4, 9);
    expect(joined['crossed pair']).toBe(free.compression);
    expect(diagonals('joined', 'checks').utilisation).toBeLessThan(0.8 * diagonals('free', 'checks').utilisation);
    // Under weight alone both are pushed, and neither props the other.
    const heavy = 'point loads\non|at [m]|Fz [kN]\nmast|8|-200';
    expect(diagonals('joined', 'checks', heavy).check).toBe('crossed pair');
  },
);
