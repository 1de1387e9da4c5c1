// Holds this release to the earlier ones. The saved results are promises to users' workbooks, and no proof of being right.
import { describe, expect, test } from 'vitest';
import { callsToSave } from '../../../scripts/compatibility/calls.ts';
import { argumentsOf, readSaved } from '../../../scripts/compatibility/file.ts';
import { namesInUse } from '../../../scripts/compatibility/names.ts';
import { differences, toSave } from '../../../scripts/compatibility/results.ts';
import { evaluate } from '../../../worker/functions/index.ts';

const saved = readSaved();

test('no name, unit, default or place of an argument has changed', () => {
  const names = new Set(namesInUse());
  expect(saved.names.filter((name) => !names.has(name))).toEqual([]);
});

test('every function and result table is saved: `npm run save-calls` adds the new ones', () => {
  const ids = new Set(saved.calls.map(({ id }) => id));
  expect(callsToSave().flatMap(({ id }) => (ids.has(id) ? [] : id))).toEqual([]);
});

test.each(saved.calls)('$id gives what $since gave', (call) => {
  expect(differences(call.result, evaluate(call.name, ...argumentsOf(call, saved)))).toEqual([]);
});

describe('a later table', () => {
  const header = ['id', 'Fx [N]', 'Fy [N]', 'notes'];
  const [a, b] = [
    ['A', 1000, 1e-9, 'one'],
    ['B', 2, 0, 'two'],
  ];
  const before = toSave([header, a, b]);

  test('may gain columns and rows, reword its notes, and round differently', () => {
    const later = [
      ['notes', 'id', 'new', 'Fy [N]', 'Fx [N]'],
      ['first', 'A', 7, -1e-8, 1000.01],
      ['', 'AB', 7, 5, 5],
      ['second', 'B', 7, 0, 2],
    ];
    expect(differences(before, later)).toEqual([]);
  });

  test.each([
    ['change a unit', [header.with(1, 'Fx [kN]'), a, b]],
    ['move a number', [header, a, b.with(1, 2.01)]],
    ['rename a row', [header, a.with(0, 'a'), b]],
    ['lose a row', [header, a]],
    ['change its order', [header, b, a]],
  ])('may not %s', (_, later) => expect(differences(before, later)).toHaveLength(1));
});

test('a matrix keeps its shape', () => {
  expect(differences(toSave([[1, 2]]), [[1, 2]])).toEqual([]);
  expect(differences(toSave([[1, 2]]), [[1, 2, 3]])).toHaveLength(1);
});
