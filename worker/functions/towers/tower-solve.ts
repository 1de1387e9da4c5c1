import { optional, withDefault } from '../cells/field.ts';
import { caseName, choice, integer } from '../cells/kinds.ts';
import type { ResultCell } from '../cells/results.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction, type Context } from '../define.ts';
import { refuse, withinLimit } from '../errors.ts';
import { aboutCase } from '../structures/cases.ts';
import { byCase, stackCases, type Remarks } from '../structures/by-case.ts';
import { unstable } from '../structures/fields.ts';
import { casesOf, type NamedCase } from './cases.ts';
import { doubtsOf, imbalanceOf } from './doubts.ts';
import { geometry, sections } from './geometry.ts';
import { readTower, SHAFT_OPTION, TOWER_PARAMETER, type ReadTower } from './read-tower.ts';
import { CASE_TABLES } from './results.ts';
import { costOfSolve, Solutions } from './solutions.ts';
import { startingMast } from './starting-model.ts';

const TABLE_WORDS = {
  summary: WORDS.summary,
  displacements: WORDS.displacements,
  forces: WORDS.forces,
  guys: WORDS.guys,
  springs: WORDS.springs,
  reactions: WORDS.reactions,
  members: WORDS.members,
  feet: word('feet', 'pés'),
  sections: WORDS.sections,
  geometry: WORDS.geometry,
  inputs: WORDS.inputs,
  messages: WORDS.messages,
};

const FEWER = text('Ask for one case, or for fewer intervals.', 'Peça um só caso, ou menos intervalos.');

function stateAssumptions({ tower }: ReadTower, context: Context<never>): void {
  context.note(
    text(
      'the tower stays elastic, and loads keep their direction. Strength is not checked here: TOWER_CHECK does that.',
      'a torre permanece elástica, e as cargas mantêm sua direção. A resistência não é verificada aqui: TOWER_CHECK faz isso.',
    ),
  );
  if (!tower.lattice) return;
  context.note(
    tower.full
      ? text(
          "the lattice is solved bar by bar, pin-jointed, with a rigid frame at the panel point nearest each guy level. The shaft's forces are those of the bars that each height cuts.",
          'a treliça é resolvida barra a barra, rotulada, com um quadro rígido no nó mais próximo de cada nível de estais. Os esforços do fuste são os das barras que cada altura corta.',
        )
      : text(
          'the lattice is solved as its equivalent beam, which the table "sections" gives.',
          'a treliça é resolvida como sua viga equivalente, que a tabela "seções" fornece.',
        ),
  );
}

export const TOWER_SOLVE = defineFunction({
  name: 'TOWER_SOLVE',
  help: text(
    'The exact nonlinear displacements, forces and guy tensions of a mast or tower, for each load case.',
    'Os deslocamentos, esforços e trações nos estais de um mastro ou torre, não lineares e exatos, para cada caso de carga.',
  ),
  parameters: {
    model: TOWER_PARAMETER,
    table: withDefault(WORDS.table, choice(TABLE_WORDS), 'summary', text('Which result.', 'Qual resultado.')),
    case: optional(WORDS.case, caseName, text('Blank: all the cases.', 'Vazio: todos os casos.')),
  },
  options: {
    intervals: optional(
      word('intervals', 'intervalos'),
      integer(1, 100_000),
      text('Gives rows at equally spaced heights.', 'Dá linhas em alturas igualmente espaçadas.'),
    ),
    shaft: SHAFT_OPTION,
    unstable,
  },
  example: () => [startingMast('en'), 'summary', '', 'output units=kN'],
  plan({ model, table: wanted, case: asked }, options, context) {
    const read = readTower(model, options, context);
    const cases = casesOf(read, asked, context);
    stateAssumptions(read, context);
    if (wanted === 'inputs') return { cost: 1, run: () => model.inputs() };
    if (wanted === 'geometry' || wanted === 'sections')
      return { cost: 1, run: () => ({ geometry, sections })[wanted](read) };
    if (wanted === 'members' && !read.tower.full) {
      const reason = text(
        'this table needs a "lattice", and the option model=full.',
        'esta tabela exige uma "treliça", e a opção modelo=completo.',
      );
      refuse('bad-input', reason, context.where('table'));
    }
    const { columns, height, rows } = CASE_TABLES[wanted === 'messages' ? 'feet' : wanted](read, options.intervals);
    const cells = height * (columns.length + 1);
    withinLimit('resultCells', cases.length * cells, FEWER, context.where('case'));

    const solutions = new Solutions(read, options.unstable === 'allow');
    const doubt = context.warned();
    const solve = (of: NamedCase): Remarks & { rows: ResultCell[][] } => {
      const state = solutions.state(of);
      const own = doubtsOf(state).map((warning) => aboutCase(of.name, warning));
      const warnings = [...imbalanceOf(solutions.solver.permanent), ...own];
      const status = state.equilibrium.stable ? WORDS[doubt || warnings.length > 0 ? 'warning' : 'ok'] : WORDS.unstable;
      return { warnings, rows: rows(state, status).map((row) => [of.name, ...row]) };
    };
    const join = stackCases(wanted === 'messages' ? 'messages' : columns, context);
    const start = costOfSolve(read.tower);
    return byCase({ cases, cost: { start, each: start + 3e-4 * cells }, cells, solve, join }, context);
  },
});
