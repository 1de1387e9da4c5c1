/** Every function in the registry, by each route, against the same call made directly. */
import { beforeEach, describe, expect, it } from 'vitest';
import { describeFunctions, forgetResults, prepare, VERSION } from '../../worker/functions/index.ts';
import { advanceBy } from '../../worker/http/work.ts';
import { answer, ended } from './support/client.ts';

const FUNCTIONS = describeFunctions();
const overTheWire = (outcome: object) => ({ ...JSON.parse(JSON.stringify(outcome)), version: VERSION });

describe.each(FUNCTIONS)('$name', ({ name, example: args }) => {
  const call = prepare(name, args);
  let direct: object | undefined;
  const expected = () => (direct ??= overTheWire(prepare(name, args).run()));

  beforeEach(forgetResults);

  it('answers its example', async () => {
    expect(await answer(`/v1/functions/${name}`, { args })).toEqual(expected());
  });

  if (!call.divides) return;

  it('gives the same answer in pieces', async () => {
    const half = Math.ceil(call.pieces / 2);
    const ranges = [
      [0, half],
      [half, call.pieces],
    ].filter(([from, to]) => from < to);
    const parts = await Promise.all(
      ranges.map(([from, to]) => answer('/v1/pieces', { name, args, version: VERSION, from, to })),
    );
    expect(overTheWire(call.join(parts.flatMap(({ states }) => states)))).toEqual(expected());
  });

  it('gives the same answer when each advance starts afresh from a stored state', () => {
    const states: any[] = [];
    let [cursor, stored] = [{ piece: 0, to: call.pieces, share: 0 }, '{}'];
    while (cursor.piece < cursor.to) {
      const stretch = advanceBy(prepare(name, args), cursor, Number.MIN_VALUE, JSON.parse(stored).carried);
      [cursor, stored] = [stretch.cursor, JSON.stringify({ carried: stretch.carried })];
      states.push(...JSON.parse(stretch.states));
    }
    expect(overTheWire(prepare(name, args).join(states))).toEqual(expected());
  });

  it('gives the same answer as a job', async () => {
    const { id } = await answer('/v1/jobs', { name, args });
    await ended(id);
    expect(await answer(`/v1/jobs/${id}/result`)).toEqual(expected());
  });
});

it("gives a hanging cable's closed form", async () => {
  // An inextensible catenary with H = w a spans 2 a asinh(L / 2a).
  const [a, length, weight] = [50, 100, 10];
  const args = [2 * a * Math.asinh(length / (2 * a)), 0, length, weight, 'rigid', 'ground=false'];
  const [header, row] = (await answer('/v1/functions/CATENARY', { args })).value;
  expect(row[header.indexOf('H [N]')]).toBeCloseTo(weight * a, 6);
});

it('lists the functions with no key', async () => {
  const { functions } = await answer('/v1/functions', undefined, { key: null });
  expect(functions).toEqual(expect.arrayContaining(JSON.parse(JSON.stringify(FUNCTIONS))));
});

describe('OpenAPI', () => {
  const document = () => answer('/v1/openapi.json', undefined, { key: null });

  it('has every function, with its arguments in order and its example', async () => {
    const { paths } = await document();
    for (const { name, parameters, example } of FUNCTIONS) {
      const body = paths[`/v1/functions/${name}`].post.requestBody.content['application/json'];
      const { prefixItems, minItems, maxItems } = body.schema.properties.args;
      expect(prefixItems.map(({ title }) => title)).toEqual(parameters.map((parameter) => parameter.name.en));
      expect(body.example.args).toEqual(JSON.parse(JSON.stringify(example)));
      expect(example.length >= minItems && example.length <= maxItems, name).toBe(true);
    }
    expect(paths['/v1/functions/CABLE_FB'].post.description).toContain('`exponent`');
  });

  it('refers only to what it defines, and names each operation once', async () => {
    const api = await document();
    const text = JSON.stringify(api);
    for (const [, path] of text.matchAll(/"\$ref":"#\/([^"]*)"/g)) expect(api).toHaveProperty(path.split('/'));
    const ids = text.match(/"operationId":"\w+"/g)!;
    expect(new Set(ids).size).toBe(ids.length);
  });
});

it("runs a mast's load cases as the pieces of a job, and each stands in equilibrium with its own load", async () => {
  const loads = Array.from({ length: 1200 }, (_, index) => 1000 + 5 * index);
  const model = [
    ['sections'],
    ['top [m]', 'EA [kN]', 'EI [kN m2]', 'GJ [kN m2]', 'mass [kg/m]'],
    [30, 275_000, 16_500, 600, 28],
    ['guys'],
    ['id', 'z [m]', 'arm [m]', 'azimuth [deg]', 'radius [m]', 'EA [kN]', 'mass [kg/m]', 'pretension [kN]'],
    ['A', 27, 0.35, '0 120 240', 24, 6900, 0.305, 5],
    ['point loads'],
    ['case', 'on', 'at [m]', 'Fx [N]'],
    ...loads.map((load) => [`pull ${load}`, 'mast', 30, load]),
  ];
  const { id } = await answer('/v1/jobs', { name: 'TOWER_SOLVE', args: [model, 'reactions'] });
  await ended(id);
  expect(prepare('TOWER_SOLVE', [model, 'reactions']).pieces).toBeGreaterThan(1);
  const [header, ...rows] = (await answer(`/v1/jobs/${id}/result`)).value;
  const Fx = header.indexOf('Fx [N]');
  for (const load of loads) {
    const supports = rows.filter(([name]) => name === `pull ${load}`);
    expect(supports.reduce((sum, row) => sum + row[Fx], 0)).toBeCloseTo(-load, 2);
  }
});
