import { optional, required, withDefault } from '../cells/field.ts';
import { caseName, choice, integer } from '../cells/kinds.ts';
import { modelOf } from '../cells/model.ts';
import type { ResultCell } from '../cells/results.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction, type Context } from '../define.ts';
import { refuse, withinLimit } from '../errors.ts';
import { unstable } from '../structures/fields.ts';
import { byCase, stackCases, type Remarks } from '../structures/by-case.ts';
import { judge } from './doubts.ts';
import { FrameSolver } from './equilibria.ts';
import { memberForces } from './member-forces.ts';
import { readFrame, type Frame, type FrameCase } from './read-frame.ts';
import { bendingOf } from './read-member.ts';
import { CASE_TABLES, geometry } from './results.ts';
import { startingFrame } from './starting-model.ts';
import { FRAME_TABLES } from './tables.ts';

const TABLE_WORDS = {
  summary: WORDS.summary,
  displacements: WORDS.displacements,
  forces: WORDS.forces,
  diagrams: word('diagrams', 'diagramas'),
  reactions: WORDS.reactions,
  buckling: word('buckling', 'flambagem'),
  geometry: WORDS.geometry,
  inputs: WORDS.inputs,
  messages: WORDS.messages,
};

const FEWER = text('Ask for one case, or for fewer intervals.', 'Peça um só caso, ou menos intervalos.');

/** In ms, for one member in one solve. */
const COSTS = { beam: 0.15, bar: 0.015, tie: 0.03, cable: 0.1 };
/** A buckling factor takes about thirty factorisations, which is this many solves. */
const SOLVES_A_FACTOR = 6;

function stateAssumptions({ model }: Frame, firstOrder: boolean, context: Context<never>): void {
  context.note(
    text(
      'members stay elastic, and loads keep their direction. Strength is not checked.',
      'as barras permanecem elásticas, e as cargas mantêm sua direção. A resistência não é verificada.',
    ),
  );
  if (model.members.some((row) => row.kind === 'bar' && bendingOf(row).every((EI) => EI === undefined))) {
    context.note(
      text(
        'a bar stays straight under any force. Give it a section or EI, and one that passes its Euler load is named.',
        'uma barra fica reta sob qualquer força. Dê-lhe uma seção ou EI, e a que passar da carga de Euler será apontada.',
      ),
    );
  }
  if (firstOrder) {
    context.note(
      text(
        'this is first-order theory, for comparison: it knows nothing of buckling or of large displacements.',
        'esta é a teoria de primeira ordem, para comparação: ignora a flambagem e os grandes deslocamentos.',
      ),
    );
  }
}

export const FRAME_SOLVE = defineFunction({
  name: 'FRAME_SOLVE',
  help: text(
    'Displacements, forces and buckling factors of any structure of beams, bars, ties and cables.',
    'Deslocamentos, esforços e fatores de flambagem de qualquer estrutura de vigas, barras, tirantes e cabos.',
  ),
  parameters: {
    model: required(
      WORDS.model,
      modelOf(FRAME_TABLES),
      text('Its nodes, members and loads.', 'Seus nós, barras e cargas.'),
    ),
    table: withDefault(WORDS.table, choice(TABLE_WORDS), 'summary', text('Which result.', 'Qual resultado.')),
    case: optional(WORDS.case, caseName, text('Blank: all the cases.', 'Vazio: todos os casos.')),
  },
  options: {
    analysis: withDefault(
      word('analysis', 'análise'),
      choice({ nonlinear: word('nonlinear', 'não linear'), linear: word('linear') }),
      'nonlinear',
      text(
        'linear gives the first-order answer, for comparison.',
        'linear dá a resposta de primeira ordem, para comparação.',
      ),
    ),
    unstable,
    intervals: withDefault(
      word('intervals', 'intervalos'),
      integer(1, 10_000),
      4,
      text('The steps along each member in "diagrams".', 'Os passos ao longo de cada barra em "diagramas".'),
    ),
    modes: withDefault(
      word('modes', 'modos'),
      integer(1, 100),
      1,
      text('How many factors "buckling" gives.', 'Quantos fatores "flambagem" fornece.'),
    ),
  },
  example: () => [startingFrame('en'), 'summary', '', 'output units=kN'],
  plan({ model, table: wanted, case: asked }, options, context) {
    const frame = readFrame(model, context);
    const cases = asked === undefined ? frame.cases : [frame.findCase(asked, context.where('case'))];
    const firstOrder = options.analysis === 'linear';
    stateAssumptions(frame, firstOrder, context);
    if (wanted === 'inputs') return { cost: 1, run: () => model.inputs() };
    if (wanted === 'geometry') return { cost: 1, run: () => geometry(frame) };
    if (wanted === 'buckling' && firstOrder) {
      const reason = text(
        'first-order theory has no buckling. Leave this option out.',
        'a teoria de primeira ordem não tem flambagem. Omita esta opção.',
      );
      refuse('bad-input', reason, context.where('analysis'));
    }

    const { columns, height, rows } = CASE_TABLES[wanted === 'messages' ? 'reactions' : wanted](frame, options);
    const cells = height * (columns.length + 1);
    withinLimit('resultCells', cases.length * cells, FEWER, context.where('case'));
    const solver = new FrameSolver(frame, { firstOrder, allowUnstable: options.unstable === 'allow' });
    const doubt = context.warned();
    const solve = (of: FrameCase): Remarks & { rows: ResultCell[][] } => {
      const state = solver.equilibrium(of);
      const { status, ...remarks } = judge(frame, of, state, { firstOrder, doubt });
      const found = rows({
        state,
        status,
        forcesOf: (member) => memberForces(frame, state, member, firstOrder),
        bucklingFactors: () => solver.bucklingFactors(of, options.modes),
      });
      return { ...remarks, rows: found.map((row) => [of.name, ...row]) };
    };
    const start = frame.structure.members.reduce((sum, { kind }) => sum + COSTS[kind], 0);
    const each = start * (wanted === 'buckling' ? 1 + SOLVES_A_FACTOR * options.modes : 1);
    const join = stackCases(wanted === 'messages' ? 'messages' : columns, context);
    return byCase({ cases, cost: { start, each }, cells, solve, join }, context);
  },
});
