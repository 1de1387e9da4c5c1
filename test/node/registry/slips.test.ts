import { expect, test } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import { records, refusal, warnings } from '../cables/support.ts';

test('a cable whose weight and EA have changed places is refused', () => {
  expect(refusal('CATENARY', 100, 10, 105, 1e7, 5)).toMatchObject({ code: 'bad-input', place: { argument: 5 } });
  expect(refusal('CABLE_FB', [0, 0, 50], [50, 0, 0], 71, 5, 1e7).message).toContain('EA comes before the load');
});

test('a damping and a stiffness that have changed places do not pass in silence', () => {
  expect(refusal('MODES', 10, 20, 4000).message).toContain('mass, stiffness, damping');
  expect(warnings('WILSON_RESPONSE', 10, 4000, 20, 1, 0.01, 'steps=3').join()).toContain('mass, damping, stiffness');
  expect(warnings('WILSON_RESPONSE', 10, 20, 4000, 1, 0.01, 'steps=3')).toEqual([]);
});

test.each([0, '', null])('a forgotten cell, handed over as %j, is no stress history and no height', (blank) => {
  expect(refusal('FATIGUE_DAMAGE', [[blank]], 71).message).toContain('no cycles');
  expect(warnings('NBR6123_Q', [[blank]], 40, 'II', 'B', 1, 1).join()).toContain('blank or 0');
});

test("a solver's messages name their case, and the others leave it blank", () => {
  const mast = evaluate('TOWER_MODEL', 'mast');
  const said = records('NET_SOLVE', evaluate('TOWER_MODEL', 'net'), 'messages', null, 'method=continuum');
  expect(new Set(said.map((row) => row.message.startsWith(`Case "${row.case}"`) === (row.case !== '')))).toEqual(
    new Set([true]),
  );
  expect(said.filter((row) => row.case !== '').length).toBeGreaterThan(0);
  expect((evaluate('TOWER_SOLVE', mast, 'messages') as any[][])[0]).toEqual(['case', 'level', 'message']);
});

test("a word that is far from all is answered in the reader's language, and a slip in its own", () => {
  const cable = [[0, 0, 50], [50, 0, 0], 71, 1e7, 5];
  expect(refusal('CABLE_FB', ...cable, 'extremidad=topo').message).toContain('nearest is "extremidade"');
  expect(refusal('CABLE_FB', ...cable, 'idioma=pt; grip=1').message).not.toContain('é "run"');
  expect(refusal('TOWER_SOLVE', [['36', 1]], 'idioma=pt').message).not.toMatch(/próximo é "(guys|site)"/);
});
