import { describe, expect, test } from 'vitest';
import { evaluate, prepare } from '../../../worker/functions/index.ts';
import { gap, model, modelFile, pick, records, refusal, solve } from './support.ts';

const SHAFT = `sections
top [m] | EA [kN] | EI [kN m2] | GJ [kN m2] | mass [kg/m]
30 | 275000 | 16500 | 600 | 28`;

const guys = (rows: string, more = '') => `guys
id | z [m] | azimuth | radius [m] | EA [kN] | mass [kg/m] | pretension [kN] ${more}
${rows}`;

const GUYED = `${SHAFT}\n${guys('A | 28 | 0 120 240 | 20 | 6900 | 0.3 | 5')}`;
const WIND = 'line loads\ncase | on | qx [N/m]\nwind | mast | 200';
const messages = (lines: string) => pick(solve(model(lines), 'messages'), 'message').join('\n');

describe('closed forms', () => {
  const cantilever = (settings: string, sections: string, loads: string) =>
    model(
      `settings\ngravity | 0\n${settings}\nsections\ntop [m] | EA [N] | EIx [N m2] | EIy [N m2] | GJ [N m2] | GAs [N]\n${sections}\n${loads}`,
    );
  const PUSH = 'point loads\ncase | on | at [m] | Fx [N] | Fy [N] | Mz [N m]\npush | mast | 10 | 1 | 1 | 1';

  test('a stepped cantilever bends about each axis, shears and twists', () => {
    const top = solve(
      cantilever('base | fixed', '10 | 1e9 | 1e6 | 2e6 | 1e6 | 1e5\n4 | 1e9 | 3e6 | 6e6 | 2e6 |', PUSH),
      'displacements',
    ).at(-1)!;
    const bent = (EI: number) => 6 ** 3 / (3 * EI) + (1000 - 6 ** 3) / (9 * EI) + 6 / 1e5;
    expect(gap([top.ux, top.uy], [bent(2e6), bent(1e6)])).toBeLessThan(1e-4);
    expect(top.rz / (6 / 1e6 + 4 / 2e6)).toBeCloseTo(1, 3);
  });

  test('base springs turn by M / k, and their moments are reactions', () => {
    const springs = 'base | ball\nspring rx [kN m/rad] | 1000\nspring ry | 2000 kN m\nspring rz | 5e5';
    const cells = cantilever(springs, '10 | 1e9 | 1e6 | 1e6 | 1e6 |', PUSH);
    expect(gap(pick(solve(cells, 'displacements').slice(0, 1), 'rx ry rz'), [-1e-5, 5e-6, 2e-6])).toBeLessThan(1e-3);
    expect(gap(pick(solve(cells, 'reactions'), 'Fx Fy Mx My Mz'), [-1, -1, 10, -10, -1])).toBeLessThan(1e-4);
  });

  test('heat lengthens a free mast, and slackens weightless guys by EA α ΔT', () => {
    const heat = (on: string) => `temperatures\ncase | on | change [°C]\nhot | ${on} | 20`;
    expect(solve(cantilever('base | fixed', '10 | 1e9 | 1e6 | 1e6 | 1e6 |', heat('mast')))[0]['top uz']).toBeCloseTo(
      10 * 20 * 1.2e-5,
      12,
    );
    const rigid = GUYED.replace('275000', '1e12');
    const [guy] = solve(model(`settings\ngravity | 0\n${rigid}\n${heat('guys')}`), 'guys');
    expect(guy['anchor tension']).toBeCloseTo(5000 - 6.9e6 * 20 * 1.2e-5, 2);
  });
});

describe('guys', () => {
  test('keep their pretension at any anchor height when they are alike', () => {
    const cells = model(
      `${SHAFT}\n${guys('A | 28 | 0 90 180 270 | 20 | 6900 | 0.3 | 5 | -6\nB | 15 | 45 165 285 | 20 | 6900 | 0.3 | 3 | 4', '| anchor z [m]')}`,
    );
    const tensions = solve(cells, 'guys').map((guy) => guy['anchor tension']);
    expect(gap(tensions, [5000, 5000, 5000, 5000, 3000, 3000, 3000])).toBeLessThan(1e-7);
    expect(solve(cells)[0]).toMatchObject({ case: 'permanent', status: 'ok' });
  });

  test('that do not balance draw a warning with the balanced values', () => {
    const lines = `${SHAFT}\n${guys('A | 28 | 0 | 20 | 6900 | 0.3 | 9\nB | 28 | 120 240 | 20 | 6900 | 0.3 | 5')}`;
    const [first] = solve(model(lines), 'guys');
    expect(solve(model(lines))[0].status).toBe('warning');
    expect(messages(lines)).toContain(`"A" ${Math.round(first['anchor tension'])} N`);
  });

  test('give the force and spring of the cable functions, with a load of their own', () => {
    const cells = model(`${GUYED}\n${WIND}\npoint loads\ncase | on | at [m] | Fz [N]\nwind | A.2 | 10 | -300`);
    const [level] = solve(cells, 'displacements').filter(({ z }) => z === 28);
    const [guy, spring] = ['guys', 'springs'].map((table) => solve(cells, table)[1]);
    const args = [
      [level.ux, level.uy, 28 + level.uz],
      [10 * Math.sqrt(3), -10, 0],
      guy.length,
      6.9e6,
      0.3 * 9.80665,
      [[10, 0, 0, -300]],
    ];
    expect(gap(pick([guy], 'Fx Fy Fz'), evaluate('CABLE_FB', ...args) as number[][])).toBeLessThan(1e-8);
    expect(
      gap(pick([spring], 'Kxx Kxy Kxz Kyx Kyy Kyz Kzx Kzy Kzz'), evaluate('GUY_SPRING', ...args) as number[][]),
    ).toBeLessThan(1e-7);
  });

  test.each([
    'point loads\ncase | on | at [m] | Fz [N]\npull | A.1 | 10 | 3000\npull | A.1 | 20 | -3000',
    'line loads\ncase | on | from [m] | to [m] | qz [N/m]\npull | A.1 | 5 | 10 | 600\npull | A.1 | 20 | 25 | -600',
  ])('have their greatest tension found between their ends too (%#)', (loads) => {
    const cells = model(`${GUYED}\n${loads}`);
    const [{ Fx, Fy, Fz }] = solve(cells, 'guys');
    // Just past the upward load, the top's pull has gained it and lost ten metres of weight.
    const inside = Math.hypot(Fx, Fy, Fz - 3000 + 10 * 0.3 * 9.80665);
    expect(solve(cells)[0]['max guy tension'] / inside).toBeCloseTo(1, 9);
  });

  test('on torsion arms come two to an anchor, and hold the twist', () => {
    const torque = 'point loads\ncase | on | at [m] | Mz [kN m]\nturn | mast | 28 | 1';
    const star = model(
      `${SHAFT}\n${guys('A | 28 | 0 120 240 | 20 | 6900 | 0.3 | 5 | 1', '| torsion arm [m]')}\n${torque}`,
    );
    expect(pick(solve(star, 'guys'), 'id').join()).toBe('A.1a,A.1b,A.2a,A.2b,A.3a,A.3b');
    expect(solve(star)[0]['max twist']).toBeLessThan(solve(model(`${GUYED}\n${torque}`))[0]['max twist'] / 10);
  });

  test('take a share of the breaking load however it is typed', () => {
    const tension = (share: string) =>
      solve(
        model(
          `${SHAFT}\nguys\nid | z [m] | azimuth | radius [m] | strand | pretension share\nA | 28 | 0 120 240 | 20 | 5/16" | ${share}`,
        ),
        'guys',
      )[0]['anchor tension'];
    const tenth = (evaluate('STRAND', '5/16"', 'breaking load') as number) / 10;
    expect(gap(['0.1', '10%', '10'].map(tension), [tenth, tenth, tenth])).toBeLessThan(1e-7);
  });
});

describe('tables', () => {
  const sample = modelFile('samples/mast-60m');

  test('forces jump at a guy level by what the guys pull', () => {
    const [below, above] = solve(sample, 'forces').filter(({ z }) => z === 28);
    const pull = solve(sample, 'guys')
      .slice(3, 6)
      .reduce((sum, { Fz }) => sum + Fz, 0);
    expect([below.side, above.side]).toEqual(['below', 'above']);
    expect(below.Fz - above.Fz).toBeCloseTo(pull, 3);
  });

  test('maxima are those of the whole mast, not of the rows', () => {
    const cells = model(`${GUYED}\n${WIND}`);
    const dense = Math.max(...solve(cells, 'forces', '', 'intervals=5000').map(({ M }) => M));
    expect(solve(cells)[0]['max moment'] / dense).toBeCloseTo(1, 6);
  });

  test('cases do not depend on each other, their order, or how they are divided', () => {
    const rows = Array.from({ length: 90 }, (_, i) => `w${i} | mast | ${10 * i - 400}`);
    const cells = (list: string[]) => model(`${GUYED}\nline loads\ncase | on | qx [N/m]\n${list.join('\n')}`);
    const call = prepare('TOWER_SOLVE', [cells(rows), 'forces']);
    const states = Array.from({ length: call.pieces }, (_, piece) =>
      JSON.parse(JSON.stringify(call.advance(piece).state)),
    );
    const all = records(call.join(states).value);
    expect(call.pieces).toBeGreaterThan(1);
    expect(all.filter((row) => row.case === 'w70')).toEqual(solve(cells(rows.toReversed()), 'forces', 'W70'));
    expect(solve(cells(rows), '', 'permanent')[0]['top ux']).toBeCloseTo(0, 9);
  });

  test('results come in Portuguese and in other force units', () => {
    const [header, row] = evaluate('TOWER_SOLVE', sample, 'reações', '', 'idioma=pt; output units=tf') as any[][];
    expect(header.slice(0, 6)).toEqual(['caso', 'apoio', 'Fx [tf]', 'Fy [tf]', 'Fz [tf]', 'Mx [tf m]']);
    expect(row[4]).toBeCloseTo(88844.124 / 9806.65, 6);
  });

  test('inputs give the model as it was understood, in SI', () => {
    expect(solve(modelFile('samples/torre-60m'), 'inputs')).toContainEqual({
      table: 'guys',
      row: 12,
      name: 'arm',
      value: 0.35000000000000003,
      unit: 'm',
    });
  });
});

describe('doubt', () => {
  test('a percentage in the pretension column is a warning that names the right column', () => {
    const lines = `${SHAFT}\n${guys('A | 28 | 0 120 240 | 20 | 6900 | 0.3 | 5\nB | 14 | 0 120 240 | 20 | 6900 | 0.3 | 0.1')}`;
    expect(solve(model(lines))[0].status).toBe('warning');
    expect(messages(lines)).toMatch(/row 7, column 7 \(pretension\).*all but slack.*"pretension share"/);
  });

  test.each([
    [GUYED.replace('EA [kN]', 'EA [N]'), /\(EA\).*kN typed as N/],
    [GUYED.replace('| 28\nguys', '|\nguys'), /weightless/],
    [GUYED.replace('6900', '6.9e6'), /N typed as kN/],
    [GUYED.replace('275000', '2.75e8'), /\(EA\).*N typed as kN/],
    [GUYED.replace('16500', '1.65e7'), /\(EI\).*N typed as kN/],
    [`${SHAFT}\n${guys('A | 28 | 0 120 240 | 20 | 6900 | 0.3 | 5 | 35', '| arm [m]')}`, /35 m from the axis/],
    [`${SHAFT}\n${guys('A | 28 | 0 120 240 | 20 | 6900 | 0.3 | 5 | 750', '| anchor z [m]')}`, /no altitude/],
    [`${GUYED}\npoint loads\ncase | on | at [m] | Mz [kN m]\nturn | mast | 30 | 80`, /more than 180°/],
    [`${GUYED}\n${WIND}\nwnid | guys | 5`, /"wind" and "wnid" are solved as two cases/],
    [`${GUYED}\n${WIND}\nwind. | guys | 5`, /"wind" and "wind." are solved as two cases/],
  ])('an implausible value is a warning (%#)', (lines, words) => {
    expect(messages(lines)).toMatch(words);
  });

  test.each([
    [`${SHAFT}\n${WIND}`, 'mechanism', /nothing resists a sway along [xy]/],
    [`settings\nbase | ball\n${GUYED}`, 'mechanism', /twist about its axis/],
    [
      `${GUYED}\n${WIND}\npoint loads\non | at [m] | Fz [kN]\nmast | 30 | -400`,
      'unstable',
      /case "permanent".*buckles at/,
    ],
    [GUYED.replace('EI [kN', 'EI [N'), 'unstable', /buckles at.*\(EI\).*kN m² typed as N m²/],
    [`${GUYED}\n${WIND.replace('wind', '30')}`, 'bad-input', /row 9, column 1 \(case\).*not by a number/],
    [`${GUYED}\npoint loads\ncase | on | at [m] | Fx [N]\nw | mast | 0 | 5`, 'missing', /\(at\): is blank or 0/],
    [`${GUYED}\npoint loads\ncase | on | at [m] | Fx [N]\nw | mast | 31 | 5`, 'bad-input', /above the mast's top/],
    [`${GUYED}\npoint loads\ncase | on | at [m] | Fx [N]\nw | A | 40 | 5`, 'bad-input', /past the guy's end/],
    [`${GUYED}\n${WIND.replace('mast', 'A.4')}`, 'unknown-name', /"A.4" is not a guy/],
    [`${GUYED}\nA | 14 | 0 120 240 | 20 | 6900 | 0.3 | 5`, 'bad-input', /"A" is already a guy/],
    [GUYED.replace('| 5', '| 0.001'), 'no-solution', /guys, row 6.*least tension/],
    [`settings\nbase | fixed\nspring rx | 5\n${GUYED}`, 'bad-input', /spring would do nothing/],
  ])('a model with no sound answer is refused (%#)', (lines, code, words) => {
    expect(refusal(() => solve(model(lines)))).toMatchObject({ code, message: expect.stringMatching(words) });
  });
});

test.each(['en', 'pt'])('TOWER_MODEL("mast") is the 60 m sample, in %s', (language) => {
  const cells = evaluate('TOWER_MODEL', 'mast', `language=${language}`);
  expect(solve(cells, '', '', 'language=en')[0]['top ux']).toBeCloseTo(0.34822732, 7);
});
