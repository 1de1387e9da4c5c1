/** The report on a tower that is checked against the standards. */
import { formatUtilisation } from '../../pictures/numbers.ts';
import { rowsOf } from '../../pictures/table.ts';
import { assumptions, method, towerDrawings, warnings } from './analysis.ts';
import type { Block, Section } from './document.ts';
import type { Source } from './source.ts';
import { type Result, rowsWhere, shownCell, toneOf } from './tables.ts';
import { windSection } from './wind.ts';

const checkTable = (source: Source, name: string): Promise<Result> => source.result('TOWER_CHECK', [name, null]);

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
    doubt: source.say(`Not verified: utilisation ${now}`, `Não verificado: aproveitamento ${now}`),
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

async function drawings(source: Source): Promise<Block> {
  const geometry = (await source.result('TOWER_SOLVE', ['geometry', null], '')).plain;
  return towerDrawings(source, geometry);
}

export async function checkSections(source: Source, isGuyed: boolean): Promise<Section[]> {
  const summary = await checkTable(source, 'summary');
  const checks = await checkTable(source, 'checks');
  const messages = await checkTable(source, 'messages');
  const withProposal = hasProposal(checks);
  const section = (en: string, pt: string, blocks: Block[]): Section => ({ title: source.say(en, pt), blocks });
  return [
    section('Conclusion', 'Conclusão', [
      verdict(source, summary, withProposal),
      ...warnings(source, messages),
      await drawings(source),
    ]),
    section('Not verified', 'Não verificado', source.table(await checkTable(source, 'not verified'))),
    section('Method', 'Método', [method(source), ...assumptions(source, messages)]),
    await source.inputs('TOWER_CHECK'),
    await windSection(source, summary),
    section('Combinations', 'Combinações', source.table(await checkTable(source, 'combinations'))),
    section('Resistances', 'Resistências', source.table(await checkTable(source, 'resistances'))),
    section('Checks', 'Verificações', source.table(rowsWhere(checks, (cell) => cell('utilisation') !== ''))),
    section('Loads on the foundations', 'Cargas nas fundações', source.table(await checkTable(source, 'foundations'))),
    ...(isGuyed
      ? [section('Rigging', 'Tensionamento', source.table(await source.result('TOWER_RIGGING', [null])))]
      : []),
  ];
}
