import type { Call } from '../../workbook/call.ts';
import { download, toPng } from '../files.ts';
import { regionAddress } from '../host.ts';
import type { Pane } from '../pane.ts';
import { carried, optionsIndex, optionsOf, withOptions } from '../subject/options.ts';
import { findSubject } from '../subject/subject.ts';
import { withCalls } from './call.ts';

const DOCX = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';

export async function saveReport(pane: Pane, format: 'html' | 'docx', project: string): Promise<void> {
  const { say, language } = pane;
  const [{ model }, { buildReport }] = await Promise.all([
    findSubject(pane.host),
    import('../../workbook/report/report.ts'),
  ]);
  if (!model) {
    const line = say(
      'Select a cell of the model that the report is about.',
      'Selecione uma célula do modelo de que trata o memorial.',
    );
    return pane.tell({ level: 'error', lines: [line] });
  }
  // The report gives the sheet's numbers, so it takes the options of the sheet's formula, and says so.
  const { options, region, cells } = model;
  const source = [regionAddress(region), ...(options ? carried(options, options.of) : [])].join('; ');
  const asInSheet =
    (call: Call): Call =>
    (name, args) =>
      call(name, withOptions(name, args.slice(0, optionsIndex(name, args)), options, optionsOf(name, args).pairs));
  const { engineer, registration } = pane.preferences.chosen;
  const report = await withCalls(pane, (call) =>
    buildReport({ model: cells, call: asInSheet(call), language, source, project, engineer, registration }),
  );
  const name = `${region.sheet}-${say('report', 'memorial')}.${format}`;
  if (format === 'html')
    download(name, (await import('../../workbook/report/html.ts')).reportHtml(report), 'text/html');
  else download(name, await (await import('../../workbook/report/docx.ts')).reportDocx(report, toPng), DOCX);
  pane.tell({ level: 'done', lines: [say(`Saved ${name}.`, `${name} foi salvo.`)] });
}
