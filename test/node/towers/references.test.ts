import { expect, test } from 'vitest';
import { evaluate } from '../../../worker/functions/index.ts';
import { gap, jsonFile, modelFile, pick, refusal, solve } from './support.ts';

const THESES = jsonFile('theses/towers');

const MODELS: [string, any][] = [
  ...Object.keys(THESES).map((name): [string, any] => [`theses/${name}`, THESES[name]]),
  ...['samples/mast-60m', 'samples/mast-150m'].map((path): [string, any] => [path, jsonFile(path)]),
];

test.each(MODELS)('%s matches multiple shooting on the exact rod equations', (path, reference) => {
  const model = modelFile(path);
  const options = path.startsWith('theses') ? 'intervals=6' : '';
  const at = (table: string) => {
    const rows = solve(model, table, '', options);
    return reference.z.map((z: number) => rows.find((row) => Math.abs(row.z - z) < 1e-6));
  };
  const [displacements, forces, guys] = [at('displacements'), at('forces'), solve(model, 'guys')];
  const gaps = {
    displacement: gap(pick(displacements, 'ux uy uz'), reference.displacement),
    rotation: gap(pick(displacements, 'rx ry rz'), reference.rotation),
    force: gap(pick(forces, 'Fx Fy Fz'), reference.force),
    moment: gap(pick(forces, 'Mx My Mz'), reference.moment),
    guyForce: gap(pick(guys, 'Fx Fy Fz'), reference['guy force on mast']),
    top: gap(
      guys.map((guy) => guy['top tension']),
      reference['guy top tension'],
    ),
    anchor: gap(
      guys.map((guy) => guy['anchor tension']),
      reference['guy anchor tension'],
    ),
  };
  for (const [name, found] of Object.entries(gaps)) expect(found, name).toBeLessThan(1e-5);
  expect(solve(model)[0].residual).toBeLessThan(1e-8);
});

test('pretensions give the reference its guy lengths', () => {
  const lengths = pick(solve(modelFile('samples/mast-60m'), 'guys'), 'length');
  expect(gap(lengths, jsonFile('samples/mast-60m')['guy length'])).toBeLessThan(1e-9);
});

test('the model that a Brazilian Excel saved gives the same numbers', () => {
  const [brazilian, plain] = ['torre-60m', 'mast-60m'].map((name) =>
    pick(solve(modelFile(`samples/${name}`), 'displacements'), 'ux uy uz'),
  );
  expect(gap(brazilian, plain)).toBeLessThan(1e-7);
});

test('tower 5.3.9 is unstable out of its plane, and allowed it gives the plane answer, marked so', () => {
  const held = modelFile('theses/tower-5.3.9');
  const free = held.filter((row) => row[0] !== 'plane');
  const { code, message } = refusal(() => evaluate('TOWER_SOLVE', free));
  expect(code).toBe('unstable');
  expect(message).toContain('out of the xz plane');
  const [allowed] = solve(free, '', '', 'unstable=allow');
  expect(allowed.status).toBe('unstable');
  expect(allowed['top ux']).toBeCloseTo(THESES['tower-5.3.9'].displacement[6][0], 5);
  expect(solve(held)[0].status).toBe('warning');
});
