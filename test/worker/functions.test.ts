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
