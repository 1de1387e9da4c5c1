/** The report on a tower that is checked against the standards. */
import { formatUtilisation } from '../../pictures/numbers.ts';
import { rowsOf, type Table } from '../../pictures/table.ts';
import { towerPicture } from '../../pictures/tower.ts';
import { assumptions, method, towerDrawings, warnings } from './analysis.ts';
import type { Block, Section } from './document.ts';
import type { Source } from './source.ts';
import { type Result, rowsWhere, shownCell, toneOf } from './tables.ts';
import { checkTable, combinationsSection, resistanceSections, windSection } from './working.ts';

const hasProposal = (checks: Result): boolean =>
  rowsOf(checks.plain).some((row) => row.text('utilisation') !== row.text('existing utilisation'));

function verdict(source: Source, summary: Result, withProposal: boolean): Block {
  const [row] = rowsOf(summary.plain);
  const [governing, loadCase, count] = ['governing', 'case', 'not verified'].map((column) =>
    shownCell(summary, column),
  );
  const [now, before] = ['utilisation', 'existing utilisation'].map((column) =>
    formatUtilisation(row.number(column), source.language),
  );
  const tone = toneOf(row.text('verdict')) ?? 'doubt';
  const headline = {
    pass: source.say(
      `Passes the checks that were made: utilisation ${now}`,
      `Atende às verificações feitas: aproveitamento ${now}`,
    ),
    fail: source.say(`Fails: utilisation ${now}`, `Não atende: aproveitamento ${now}`),
    doubt: source.say(
      `Not verified: checks are missing. Those made reach ${now}`,
      `Não verificado: faltam verificações. As feitas chegam a ${now}`,
    ),
  }[tone];
  const sentences = [
    source.say(
      `The limit is 1.00. Governing: ${governing}; case: ${loadCase}.`,
      `O limite é 1,00. Determinante: ${governing}; caso: ${loadCase}.`,
    ),
    withProposal &&
      source.say(
        `With the existing equipment alone it is ${before}.`,
        `Só com os equipamentos existentes, vale ${before}.`,
      ),
    source.say(
      `Items not verified: ${count}, listed in the next section.`,
      `Itens não verificados: ${count}, listados na próxima seção.`,
    ),
  ];
  return { kind: 'verdict', tone, headline, text: sentences.filter(Boolean).join(' ') };
}

async function checksSection(source: Source, checks: Result, geometry: Table): Promise<Section> {
  const members = (await checkTable(source, 'members')).plain;
  const made = rowsWhere(checks, (cell) => cell('check') !== '');
  const before = hasProposal(checks) ? [] : ['existing utilisation'];
  const blocks = [
    source.paragraph(
      'Each item in the case that is worst for it. The utilisation is the demand over the capacity, and passes up to 1.00. For buckling, the demand is the least factor allowed.',
      'Cada item no caso que lhe é mais desfavorável. O aproveitamento é a solicitação sobre a capacidade, e atende até 1,00. Na flambagem, a solicitação é o menor fator admitido.',
    ),
    ...source.tablesBy('item', made, {
      sayOnce: ['check', 'unit', 'clause', 'evidence', 'notes'],
      split: true,
      without: ['existing verdict', ...before],
    }),
    source.figures(source.say('The utilisation of each part.', 'O aproveitamento de cada parte.'), 440, [
      1,
      (look) => towerPicture({ geometry, checks: members }, 'elevation', look),
    ]),
  ];
  return { title: source.say('Checks', 'Verificações'), blocks };
}

async function foundationsSection(source: Source): Promise<Section> {
  const about = source.paragraph(
    'What the ground exerts on the tower: each extreme, with the values that go with it. A negative Fz holds the support down.',
    'O que o solo exerce sobre a torre: cada extremo, com os valores concomitantes. Fz negativa segura o apoio para baixo.',
  );
  const tables = source.tablesBy('combination', await checkTable(source, 'foundations'), {
    sayOnce: ['Mx', 'My', 'Mz'],
  });
  return { title: source.say('Loads on the foundations', 'Cargas nas fundações'), blocks: [about, ...tables] };
}

export async function checkSections(source: Source): Promise<Section[]> {
  const summary = await checkTable(source, 'summary');
  const checks = await checkTable(source, 'checks');
  const messages = await checkTable(source, 'messages');
  const geometry = (await source.result('TOWER_SOLVE', ['geometry', null], '')).plain;
  const conclusion = [
    verdict(source, summary, hasProposal(checks)),
    ...warnings(source, messages),
    towerDrawings(source, geometry),
  ];
  return [
    { title: source.say('Conclusion', 'Conclusão'), blocks: conclusion },
    {
      title: source.say('Not verified', 'Não verificado'),
      blocks: source.table(await checkTable(source, 'not verified')),
    },
    { title: source.say('Method', 'Método'), blocks: [method(source), ...assumptions(source, messages)] },
    await source.inputs('TOWER_CHECK'),
    await windSection(source),
    await combinationsSection(source),
    ...(await resistanceSections(source)),
    await checksSection(source, checks, geometry),
    await foundationsSection(source),
  ];
}
