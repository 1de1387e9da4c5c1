import { isError, type CellValue } from '../../workbook/workbook.ts';
import { download, withoutExtension, XLSX } from '../files.ts';
import type { Pane } from '../pane.ts';
import { withCalls } from './call.ts';

const MOST_LINES = 8;

function few(lines: string[], { say }: Pane): string[] {
  const rest = lines.length - MOST_LINES;
  return rest > 0 ? [...lines.slice(0, MOST_LINES), say(`and ${rest} more.`, `e mais ${rest}.`)] : lines;
}

export async function saveValuesOnly(pane: Pane): Promise<void> {
  const { say, language } = pane;
  const [file, { freeze }] = await Promise.all([pane.host.file(), import('../../workbook/frozen/freeze.ts')]);
  const { bytes, seal, problems, losses } = await withCalls(pane, (call) => freeze(file.bytes, { call, language }));
  const doubts = [
    ...losses.map((loss) => loss[language]),
    ...problems.map(({ cell, message }) => `${cell}: ${message[language]}`),
  ];
  const question = [say('Before you share this copy:', 'Antes de enviar esta cópia:'), ...few(doubts, pane)];
  if (doubts.length > 0 && !(await pane.ask(question, { save: say('Save anyway', 'Salvar assim mesmo') }))) return;
  const name = `${withoutExtension(file.name)}-${say('values', 'valores')}.${/\.xlsm$/i.test(file.name) ? 'xlsm' : 'xlsx'}`;
  download(name, bytes, XLSX);
  pane.tell({ level: 'done', lines: [say(`Saved ${name}.`, `${name} foi salvo.`), `${say('Seal', 'Selo')}: ${seal}`] });
}

export async function verifyCopy(pane: Pane): Promise<void> {
  const { say, language } = pane;
  const [file, { verify }] = await Promise.all([pane.host.file(), import('../../workbook/frozen/verify.ts')]);
  const { intact, seal, findings, problems } = await withCalls(pane, (call) => verify(file.bytes, call));
  const show = (value: CellValue): string => (isError(value) ? value.error : String(value ?? say('blank', 'vazia')));
  const differences = findings.map(({ cell, kind, ...values }) => {
    const [recorded, found] = [show(values.recorded), show(values.found)];
    return kind === 'altered'
      ? say(`${cell} was altered from ${recorded} to ${found}.`, `${cell} foi alterada de ${recorded} para ${found}.`)
      : say(
          `${cell} holds ${recorded}, but computes to ${found}.`,
          `${cell} contém ${recorded}, mas o cálculo dá ${found}.`,
        );
  });
  const doubts = problems.map(({ cell, message }) => `${cell}: ${message[language]}`);
  const headline = intact
    ? say('The copy is intact.', 'A cópia está íntegra.')
    : say('The copy differs from its record.', 'A cópia difere do seu registro.');
  pane.tell({
    level: !intact ? 'error' : doubts.length > 0 ? 'warning' : 'done',
    lines: [headline, ...few([...differences, ...doubts], pane), `${say('Seal', 'Selo')}: ${seal}`],
  });
}
