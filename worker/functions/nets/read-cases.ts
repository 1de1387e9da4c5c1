/** A roof's load tables, as the cases and combinations to solve. */
import { add, scale, ZERO, type Vector } from '../../solver/algebra/vector.ts';
import type { Net, NetCase } from '../../solver/nets/net.ts';
import { sharedArea, signedArea, type Polygon } from '../../solver/nets/polygon.ts';
import { quote, text, Vocabulary, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { refuse, withinLimit, type Where } from '../errors.ts';
import type { Context } from '../define.ts';
import { warnOfTwins } from '../structures/cases.ts';
import { Directory } from '../structures/directory.ts';
import { DIRECTIONS, polygonOf } from './read-net.ts';
import { NET_WORDS, type NetModel } from './tables.ts';

export interface NamedCase {
  readonly name: string | Text;
  /** Tells it from the model's other cases. */
  readonly number: number;
  loads(): NetCase;
}

interface NetCases {
  readonly permanent: NamedCase;
  /** The combinations and the cases that are in none; or `permanent`, if that leaves nothing. */
  readonly all: readonly NamedCase[];
  find(name: string, where: Where): NamedCase;
}

const OURS = new Vocabulary({ permanent: WORDS.permanent, roof: NET_WORDS.roof, edge: NET_WORDS.edge });
const PERMANENT = 0;

function zonesOf(model: NetModel, net: Net): (row: NetModel['areaLoads'][number]) => Polygon | undefined {
  const names = new Directory(text('a zone', 'uma zona'));
  const corners: NetModel['zones'][] = [];
  for (const row of model.zones) (corners[names.enter(row.id)] ??= []).push(row);
  const zones = corners.map((rows) => {
    const zone = polygonOf(rows, model.where());
    if (sharedArea(net.outline, zone) > 1e-9 * Math.abs(signedArea(net.outline))) return zone;
    refuse('bad-input', text('this zone lies outside the roof.', 'esta zona está fora da cobertura.'), rows[0].where());
  });
  return ({ on, where }) =>
    on === undefined || (OURS.find(on) === 'roof' && names.find(on) === undefined)
      ? undefined
      : zones[names.require(on, () => where('on'))];
}

/** The corners that each row of `movements` moves. */
function movedCorners(model: NetModel, { outline }: Net): number[][] {
  const names = new Directory(text('a corner', 'um vértice'));
  const corners = model.outline.map(({ id, where }, n) => {
    const closing = n === outline.length && names.find(id) === 0;
    if (!closing) names.enterOnce(id, () => where('id'));
    return n % outline.length;
  });
  return model.movements.map(({ on, where }) =>
    OURS.find(on) === 'edge' && names.find(on) === undefined
      ? outline.map((_, corner) => corner)
      : [corners[names.require(on, () => where('on'))]],
  );
}

/** Returns what adds up the loads, given a factor for each row's case. */
function adderOf(model: NetModel, net: Net): (factorOf: (name?: string) => number) => NetCase {
  const zones = model.areaLoads.map(zonesOf(model, net));
  const moved = movedCorners(model, net);
  return (factorOf) => {
    const areaLoads = model.areaLoads.flatMap((row, n) => {
      const factor = factorOf(row.case);
      const load = scale([row.px, row.py, row.pz - row.weight], factor);
      return factor === 0 ? [] : [{ zone: zones[n], load, suction: factor * row.suction }];
    });
    const [x, y] = DIRECTIONS.map((direction) =>
      model.temperatures
        .filter(({ on }) => on === direction || on === 'cables')
        .reduce((sum, row) => sum + factorOf(row.case) * row.change, 0),
    );
    const movements: Vector[] = net.outline.map(() => ZERO);
    model.movements.forEach((row, n) => {
      const movement = scale([row.ux, row.uy, row.uz], factorOf(row.case));
      for (const corner of moved[n]) movements[corner] = add(movements[corner], movement);
    });
    return { selfWeight: factorOf(), areaLoads, temperature: [x, y], movements };
  };
}

export function readCases(model: NetModel, net: Net, context: Context<never>): NetCases {
  const names = new Directory(text('a case', 'um caso'));
  names.enter(WORDS.permanent.en);
  const isPermanent = (name?: string): name is undefined => name === undefined || OURS.find(name) === 'permanent';
  const numberOf = (name?: string): number => (isPermanent(name) ? PERMANENT : names.enter(name));
  for (const row of [...model.areaLoads, ...model.temperatures, ...model.movements]) numberOf(row.case);
  const caseCount = names.names.length;
  warnOfTwins(names.names, model.where(), context);

  const factors = names.names.map((_, number) => new Map([[number, 1]]));
  const terms = model.combinations.map(({ case: name, where }) =>
    isPermanent(name) ? PERMANENT : names.require(name, () => where('case')),
  );
  model.combinations.forEach(({ name, factor, where }, n) => {
    const number = numberOf(name);
    if (number < caseCount) {
      const reason = text(
        `${quote(name)} is already a case. Give the combination its own name.`,
        `${quote(name)} já é um caso. Dê à combinação seu próprio nome.`,
      );
      refuse('bad-input', reason, where('name'));
    }
    factors[number] ??= new Map();
    if (factors[number].has(terms[n]))
      refuse('bad-input', text('is in this combination twice.', 'está duas vezes nesta combinação.'), where('case'));
    factors[number].set(terms[n], factor);
  });
  withinLimit('loadCases', factors.length);

  const sum = adderOf(model, net);
  const cases = factors.map((own, number): NamedCase => ({
    name: number === PERMANENT ? WORDS.permanent : names.names[number],
    number,
    loads: () => sum((name) => own.get(numberOf(name)) ?? (isPermanent(name) ? 1 : 0)),
  }));
  const combined = new Set([PERMANENT, ...terms]);
  const all = cases.filter(({ number }) => !combined.has(number));
  return {
    permanent: cases[PERMANENT],
    all: all.length > 0 ? all : [cases[PERMANENT]],
    find: (name, where) => cases[isPermanent(name) ? PERMANENT : names.require(name, () => where)],
  };
}
