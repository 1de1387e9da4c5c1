import { linearContinuum } from '../../solver/nets/continuum.ts';
import type { NetMethod, NetState } from '../../solver/nets/net.ts';
import { optional, required, withDefault } from '../cells/field.ts';
import { caseName, choice } from '../cells/kinds.ts';
import { modelOf } from '../cells/model.ts';
import { column, table, type ResultCell, type Table } from '../cells/results.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction } from '../define.ts';
import { refuse, withinLimit } from '../errors.ts';
import { byCase, type Remarks } from '../structures/by-case.ts';
import { aboutCase } from '../structures/cases.ts';
import { remember } from '../memory.ts';
import { readCases, type NamedCase } from './read-cases.ts';
import { readRoof } from './read-net.ts';
import { CASE_TABLES, envelope, geometry, type CaseForces } from './results.ts';
import { costOf, inNetWords, judge, layOut, METHOD_OPTIONS, methodOf } from './solved.ts';
import type { Layout, SolvedCase } from './solved.ts';
import { startingNet } from './starting-model.ts';
import { NET_TABLES, NET_WORDS } from './tables.ts';

export const netModel = required(
  WORDS.model,
  modelOf(NET_TABLES),
  text("The roof's outline, cables and loads.", 'O contorno, os cabos e as cargas da cobertura.'),
);

const TABLE_WORDS = {
  summary: WORDS.summary,
  u: word('u', 'u', 'ux'),
  v: word('v', 'v', 'uy'),
  w: word('w', 'w', 'uz'),
  displacements: WORDS.displacements,
  cables: NET_WORDS.cables,
  slack: word('slack', 'frouxos', 'frouxo'),
  envelope: word('envelope', 'envoltória', 'envelopes', 'envoltórias'),
  forces: WORDS.forces,
  reactions: WORDS.reactions,
  geometry: WORDS.geometry,
  inputs: WORDS.inputs,
  messages: WORDS.messages,
};

const ASSUMPTIONS = text(
  'the edge is rigid, the cables are clamped where they cross, and loads keep their direction. The surface given is that of the prestress alone, and w is up from it.',
  'a borda é rígida, os cabos são presos onde se cruzam, e as cargas mantêm sua direção. A superfície dada é a da protensão sozinha, e w é medido dela para cima.',
);

const UNMARKED = text(
  'cables go slack, so the linear method is wrong here, and this table could not show it. Use method=discrete, or slack=allow to see the linear figures.',
  'há cabos frouxos, e por isso o método linear erra aqui, sem que esta tabela o mostre. Use método=discreto, ou frouxo=permitir para ver os valores lineares.',
);

const FEWER = text('Ask for one case.', 'Peça um só caso.');

const bytesOf = ({ displacements, pulls, horizontal }: NetState): number =>
  displacements.byteLength + pulls.byteLength + horizontal.byteLength;

function solverOf(layout: Layout, method: NetMethod, key: string, doubt: boolean): (of: NamedCase) => SolvedCase {
  let solve: ReturnType<NetMethod> | undefined;
  return (of) => {
    const compute = (): NetState => (solve ??= method(layout.net, layout.grid))(layout.loading(of));
    const state = remember(`net ${of.number} ${key}`, () => inNetWords(compute, of.name), bytesOf);
    return judge(layout, of, state, doubt);
  };
}

export const NET_SOLVE = defineFunction({
  name: 'NET_SOLVE',
  help: text(
    'Displacements, cable forces and edge reactions of a prestressed cable-net roof.',
    'Deslocamentos, forças nos cabos e reações de borda de uma cobertura em rede de cabos (cesta) protendida.',
  ),
  parameters: {
    model: netModel,
    table: withDefault(WORDS.table, choice(TABLE_WORDS), 'summary', text('Which result.', 'Qual resultado.')),
    case: optional(
      WORDS.case,
      caseName,
      text(
        'A case or combination. Blank: the combinations, and the cases that are in none.',
        'Um caso ou combinação. Vazio: as combinações, e os casos que não estão em nenhuma.',
      ),
    ),
  },
  options: {
    ...METHOD_OPTIONS,
    slack: withDefault(
      NET_WORDS.slack,
      choice({ refuse: WORDS.refuse, allow: WORDS.allow }),
      'refuse',
      text(
        "allow gives the linear method's displacements, forces and reactions though cables go slack.",
        'permitir dá os deslocamentos, esforços e reações do método linear mesmo com cabos frouxos.',
      ),
    ),
  },
  example: () => [startingNet('en'), 'summary', '', 'output units=kN'],
  long: true,
  plan({ model, table: wanted, case: asked }, options, context) {
    const roof = readRoof(model, context);
    const { all, permanent, find } = readCases(model, roof.net, context);
    const layout = layOut(roof, context);
    const chosen = asked === undefined ? all : [find(asked, context.where('case'))];
    context.note(ASSUMPTIONS);
    if (wanted === 'inputs') return { cost: 1, run: () => model.inputs() };
    if (wanted === 'geometry') return { cost: 1, run: () => geometry(layout) };

    const method = methodOf(options);
    const solve = solverOf(
      layout,
      method,
      `${options.method} ${options.correction} ${model.fingerprint()}`,
      context.warned(),
    );
    const cost = costOf(roof.net, method);
    if (wanted === 'envelope' || wanted === 'messages') {
      const cases = asked === undefined ? [...new Set([permanent, ...all])] : chosen;
      const forcesOf = (of: NamedCase): CaseForces => {
        const { cables, warnings } = solve(of);
        return { name: of.name, cables, warnings };
      };
      const join = (solved: CaseForces[]): Table =>
        wanted === 'messages'
          ? context.messages('by case')
          : envelope(layout, solved, WORDS[context.warned() ? 'warning' : 'ok']);
      return byCase({ cases, cost, cells: 8 * layout.cableNames.length, solve: forcesOf, join }, context);
    }

    const { columns, height, rows } = CASE_TABLES[wanted](layout);
    const cells = height * (columns.length + 1);
    withinLimit('resultCells', chosen.length * cells, FEWER, context.where('case'));
    const marked = columns.some(({ name }) => name === WORDS.status);
    const refusesSlack = method === linearContinuum && !marked && options.slack === 'refuse';
    const rowsOf = (of: NamedCase): Remarks & { rows: ResultCell[][] } => {
      const solved = solve(of);
      if (refusesSlack && solved.cables.some(({ slack }) => slack))
        refuse('out-of-range', aboutCase(of.name, UNMARKED));
      return { warnings: solved.warnings, rows: rows(solved).map((row) => [of.name, ...row]) };
    };
    const join = (solved: { rows: ResultCell[][] }[]): Table =>
      table(
        [column(WORDS.case), ...columns],
        solved.flatMap((one) => one.rows),
      );
    return byCase({ cases: chosen, cost, cells, solve: rowsOf, join }, context);
  },
});
