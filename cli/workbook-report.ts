/** `estai report` */
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import type { Rasteriser } from '../addin/workbook/report/docx.ts';
import { reportHtml } from '../addin/workbook/report/html.ts';
import { buildReport } from '../addin/workbook/report/report.ts';
import { languageOf } from '../worker/functions/cells/model.ts';
import type { Language } from '../worker/functions/index.ts';
import type { WorkerFlags } from './calculator.ts';
import { readCsvFile, STANDARD_INPUT } from './files.ts';
import { Refusal, say, terminalLanguage } from './language.ts';
import { printable } from './output.ts';
import { callWith, outputPath, writeOutput } from './workbook-files.ts';
import { fileIn, isWorkbookArgument, readWorkbookArgument } from './workbook-input.ts';

export interface ReportFlags extends WorkerFlags {
  output?: string;
  language?: Language;
  docx?: boolean;
  project?: string;
  engineer?: string;
  registration?: string;
}

/** Arimo has the measures of Arial, for which the pictures are laid out. */
const FONTS = ['latin-400', 'latin-700', 'greek-400'].map(
  (face) => `@fontsource/arimo/files/arimo-${face}-normal.woff2`,
);

async function openRasteriser(): Promise<Rasteriser> {
  const load = (file: string): Promise<Buffer> => readFile(createRequire(import.meta.url).resolve(file));
  const { initWasm, Resvg } = await import('@resvg/resvg-wasm');
  await initWasm(await load('@resvg/resvg-wasm/index_bg.wasm'));
  const font = { fontBuffers: await Promise.all(FONTS.map(load)), defaultFontFamily: 'Arimo' };
  return async (svg, width) => new Resvg(svg, { font, fitTo: { mode: 'width', value: width } }).render().asPng();
}

export async function runReport(word: string, flags: ReportFlags): Promise<void> {
  const [, asked = ''] = /\.(\w+)$/.exec(flags.output ?? '') ?? [];
  const isDocx = flags.docx || asked.toLowerCase() === 'docx';
  if (asked && !(isDocx ? /^docx$/i : /^html?$/i).test(asked)) {
    throw new Refusal(
      'argument',
      `This report cannot be a .${asked} file. Write .html or .docx; for a PDF, print the .html from a browser.`,
      `Este memorial não pode ser um arquivo .${asked}. Grave .html ou .docx; para um PDF, imprima o .html em um navegador.`,
    );
  }
  const file = word === STANDARD_INPUT ? 'estai' : fileIn(word);
  const model = isWorkbookArgument(word) ? await readWorkbookArgument(word) : await readCsvFile(word);
  const language = flags.language ?? languageOf(model) ?? terminalLanguage();
  const output = outputPath(file, flags.output, language === 'pt' ? 'memorial' : 'report', isDocx ? '.docx' : '.html');
  const source = word === STANDARD_INPUT ? undefined : basename(file) + word.slice(file.length);
  const report = await buildReport({ ...flags, model, language, source, call: callWith(flags) });
  const content = isDocx
    ? await (await import('../addin/workbook/report/docx.ts')).reportDocx(report, await openRasteriser())
    : reportHtml(report);
  await writeOutput(output, content);
  console.log(say(`Wrote ${printable(output)}.`, `Gravado ${printable(output)}.`));
  for (const block of report.sections[0].blocks) if (block.kind === 'verdict') console.log(printable(block.headline));
}
