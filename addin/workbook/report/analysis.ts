/** The report on a model that is solved and not checked: a mast under its own loads, a frame or a roof. */
import { text } from '../../../worker/functions/cells/text.ts';
import type { Text } from '../../../worker/functions/index.ts';
import { heightDiagram } from '../../pictures/diagram.ts';
import { framePicture } from '../../pictures/frame.ts';
import { oneCase, type Row, rowsOf, type Table } from '../../pictures/table.ts';
import { towerPicture } from '../../pictures/tower.ts';
import type { Block, Section } from './document.ts';
import type { Source } from './source.ts';
import { type Result, rowsWhere, shownCell } from './tables.ts';

export type Solver = 'TOWER_SOLVE' | 'FRAME_SOLVE' | 'NET_SOLVE';

/** A longer table is left to the workbook. */
const MOST_ROWS = 150;

const TABLES: Record<Solver, [table: string, title: Text][]> = {
  TOWER_SOLVE: [
    ['guys', text('Guys: force on the mast, and tensions', 'Estais: força no mastro e trações')],
    ['reactions', text('Reactions: what the ground exerts', 'Reações: o que o solo exerce')],
  ],
  FRAME_SOLVE: [
    ['displacements', text('Displacements', 'Deslocamentos')],
    ['forces', text('Forces in the members, tension positive', 'Esforços nas barras, tração positiva')],
    ['reactions', text('Reactions: what the supports exert', 'Reações: o que os apoios exercem')],
  ],
  NET_SOLVE: [
    ['envelope', text('Each cable over all the cases', 'Cada cabo em todos os casos')],
    ['slack', text('Slack cables', 'Cabos frouxos')],
  ],
};

export const method = (source: Source): Block =>
  source.paragraph(
    'The analysis is static and geometrically nonlinear, with elastic materials. Each case is solved whole, with its permanent loads: results are never added together. Cables sag and stretch, and the stability of every equilibrium is tested.',
    'A análise é estática e geometricamente não linear, com materiais elásticos. Cada caso é resolvido por inteiro, com as cargas permanentes: os resultados nunca são somados. Os cabos têm flecha e alongamento, e a estabilidade de cada equilíbrio é testada.',
  );

export const warnings = (source: Source, messages: Result): Block[] =>
  source.list(source.subheading('Warnings', 'Avisos'), source.messages(messages, 'warning'));

export const assumptions = (source: Source, messages: Result): Block[] =>
  source.list(source.subheading('Assumptions', 'Hipóteses'), source.messages(messages, 'note'));

/** The case that moves the structure most, by its English name and as the reader sees it. */
function worstCase(displacements: Result): { name: string; shown: string } {
  const size = (row: Row): number => Math.hypot(...row.point('ux', 'uy', 'uz'));
  const rows = rowsOf(displacements.plain);
  const at = rows.reduce((worst, row, i) => (size(row) > size(rows[worst]) ? i : worst), 0);
  return { name: rows[at].text('case'), shown: String(shownCell(displacements, 'case', at + 1)) };
}

export const towerDrawings = (source: Source, geometry: Table): Block =>
  source.figures(
    source.say('The tower, in elevation and in plan.', 'A torre, em elevação e em planta.'),
    360,
    [0.55, (look) => towerPicture({ geometry }, 'elevation', look)],
    [0.45, (look) => towerPicture({ geometry }, 'plan', look)],
  );

async function drawings(source: Source, solver: Solver): Promise<{ model: Block; results: Block[] }> {
  const geometry = (await source.result(solver, ['geometry', null], '')).plain;
  const moved = await source.result(solver, ['displacements', null]);
  const { name, shown } = worstCase(moved);
  const displacements = oneCase(moved.plain, name);
  const forces = oneCase((await source.result(solver, ['forces', null])).plain, name);
  const heading = source.subheading(
    `The case of largest displacement: ${shown}`,
    `O caso de maior deslocamento: ${shown}`,
  );
  if (solver !== 'TOWER_SOLVE') {
    return {
      model: source.figures(
        source.say('The structure, in space and in plan.', 'A estrutura, em perspectiva e em planta.'),
        320,
        [0.5, (look) => framePicture({ geometry }, 'space', look)],
        [0.5, (look) => framePicture({ geometry }, 'plan', look)],
      ),
      results: [
        heading,
        source.figures(
          source.say('Deflected shape and axial force.', 'Deformada e força normal.'),
          320,
          [0.5, (look) => framePicture({ geometry, displacements }, 'space', look)],
          [0.5, (look) => framePicture({ geometry, forces: { table: forces, column: 'N' } }, 'space', look)],
        ),
      ],
    };
  }
  const heights = await source.result(solver, ['displacements', null], 'intervals=10');
  return {
    model: towerDrawings(source, geometry),
    results: [
      heading,
      source.figures(
        source.say('Deflected shape, axial force and bending moment.', 'Deformada, força normal e momento fletor.'),
        330,
        [0.46, (look) => towerPicture({ geometry, displacements }, 'elevation', look)],
        [0.27, (look) => heightDiagram(forces, ['N'], look)],
        [0.27, (look) => heightDiagram(forces, ['M'], look)],
      ),
      ...source.table(
        rowsWhere(heights, (cell) => cell('case') === name),
        'case',
      ),
    ],
  };
}

async function tables(source: Source, solver: Solver): Promise<Block[]> {
  const blocks: Block[] = [];
  for (const [name, { en, pt }] of TABLES[solver]) {
    const result = await source.result(solver, [name, null]);
    const rows = result.plain.length - 1;
    if (rows === 0) continue;
    const cut = { plain: result.plain.slice(0, MOST_ROWS + 1), shown: result.shown.slice(0, MOST_ROWS + 1) };
    const rest = source.say(
      `These are the first ${MOST_ROWS} of ${rows} rows. ${solver} gives them all.`,
      `Estas são as primeiras ${MOST_ROWS} de ${rows} linhas. ${solver} fornece todas.`,
    );
    blocks.push(source.subheading(en, pt), ...source.table(cut, 'status'));
    if (rows > MOST_ROWS) blocks.push({ kind: 'note', text: rest });
  }
  return blocks;
}

function notVerified(source: Source, solver: Solver): Section {
  const items = [
    source.say('The strength of every member, cable and joint.', 'A resistência de todas as barras, cabos e ligações.'),
    source.say(
      'The loads and their factors, which are those that the model gives.',
      'As cargas e seus coeficientes, que são os dados no modelo.',
    ),
    source.say(
      'Limits on displacement, the dynamic response, and fatigue.',
      'Os limites de deslocamento, a resposta dinâmica e a fadiga.',
    ),
    source.say('Foundations, anchors and supports.', 'Fundações, ancoragens e apoios.'),
  ];
  const advice = source.paragraph(
    'A model with the tables "site" and "lattice" is checked against NBR 6123 and NBR 8800.',
    'Um modelo com as tabelas "local" e "treliça" é verificado pela NBR 6123 e pela NBR 8800.',
  );
  return {
    title: source.say('Not verified', 'Não verificado'),
    blocks: [{ kind: 'list', items }, ...(solver === 'TOWER_SOLVE' ? [advice] : [])],
  };
}

export async function analysisSections(source: Source, solver: Solver): Promise<Section[]> {
  const summary = await source.result(solver, ['summary', null]);
  const messages = await source.result(solver, ['messages', null]);
  const { model, results } = await drawings(source, solver);
  const scope: Block = {
    kind: 'verdict',
    tone: 'doubt',
    headline: source.say('Analysis only', 'Somente análise'),
    text: source.say(
      'This report gives displacements and forces. Nothing in it is checked against a standard.',
      'Este memorial fornece deslocamentos e esforços. Nada nele é verificado segundo uma norma.',
    ),
  };
  return [
    {
      title: source.say('Summary', 'Resumo'),
      blocks: [scope, ...source.table(summary), ...warnings(source, messages), model],
    },
    { title: source.say('Method', 'Método'), blocks: [method(source), ...assumptions(source, messages)] },
    await source.inputs(solver),
    { title: source.say('Results', 'Resultados'), blocks: [...results, ...(await tables(source, solver))] },
    notVerified(source, solver),
  ];
}
