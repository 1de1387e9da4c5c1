/** What `estai recalc`, `freeze` and `verify` do and print. */
import { extname } from 'node:path';
import { freeze } from '../addin/workbook/frozen/freeze.ts';
import { verify } from '../addin/workbook/frozen/verify.ts';
import { asCell, type Problem } from '../addin/workbook/recalc/engine.ts';
import { type Recalculation, recalculate } from '../addin/workbook/recalc/recalculate.ts';
import type { CellValue } from '../addin/workbook/workbook.ts';
import { readXlsx } from '../addin/workbook/xlsx/read.ts';
import { writeXlsx, type Written } from '../addin/workbook/xlsx/write.ts';
import { quote } from '../worker/functions/cells/text.ts';
import type { Language } from '../worker/functions/index.ts';
import type { WorkerFlags } from './calculator.ts';
import { Refusal, say, terminalLanguage } from './language.ts';
import { printable } from './output.ts';
import { callWith, outputPath, withWorkbook, writeOutput } from './workbook-files.ts';

export interface WorkbookFlags extends WorkerFlags {
  output?: string;
  language?: Language;
  json?: boolean;
}

const MOST_LISTED = 20;

/** With every digit, since an alteration may be in the last. */
const shown = (value: CellValue): string =>
  value === null ? say('blank', 'em branco') : typeof value === 'string' ? quote(value) : String(asCell(value));

function list(lines: string[], most = MOST_LISTED): void {
  for (const line of lines.slice(0, most)) console.log(`  ${printable(line)}`);
  const rest = lines.length - most;
  if (rest > 0) console.log(say(`  and ${rest} more (--json lists all)`, `  e mais ${rest} (--json lista todas)`));
}

const inWords = (problems: Problem[]): { cell: string; kind: string; message: string }[] =>
  problems.map((problem) => ({ ...problem, message: problem.message[terminalLanguage()] }));

function warn(problems: Problem[]): void {
  for (const { cell, kind, message } of inWords(problems)) {
    console.error(
      printable(`${kind === 'error' ? say('Error', 'Erro') : say('Warning', 'Aviso')}: ${cell}: ${message}`),
    );
  }
}

type Outcome = Written & Omit<Recalculation, 'workbook'> & { seal?: string };

/** The file is written even when a cell holds an error, but the command then ends with status 1. */
async function deliver(
  output: string,
  { bytes, formulas, changes, problems, losses, seal }: Outcome,
  json = false,
): Promise<void> {
  await writeOutput(output, bytes);
  if (json) console.log(JSON.stringify({ output, seal, formulas, changes, problems: inWords(problems) }));
  else {
    console.log(
      say(
        `Wrote ${printable(output)}. Formulas: ${formulas}. Cells that changed: ${changes.length}.`,
        `Gravado ${printable(output)}. Fórmulas: ${formulas}. Células que mudaram: ${changes.length}.`,
      ),
    );
    list(changes.map(({ cell, before, after }) => `${cell}: ${shown(before)} → ${shown(after)}`));
    if (seal) console.log(`${say('Seal', 'Selo')}: ${seal}`);
  }
  warn(problems);
  for (const loss of losses) console.error(`${say('Warning', 'Aviso')}: ${printable(loss[terminalLanguage()])}`);
  if (problems.some(({ kind }) => kind === 'error')) process.exitCode = 1;
}

/** Excel refuses a workbook whose extension is not that of its contents. */
function workbookPath(input: string, asked: string | undefined, label: string): string {
  const extension = /\.xls[xm]$/i.exec(input)?.[0].toLowerCase() ?? '.xlsx';
  if (asked && ![extension, ''].includes(extname(asked).toLowerCase())) {
    throw new Refusal('argument', `${asked} must end in ${extension}.`, `${asked} deve terminar em ${extension}.`);
  }
  return outputPath(input, asked, label, extension);
}

export async function runRecalc(path: string, flags: WorkbookFlags): Promise<void> {
  const output = workbookPath(path, flags.output, say('recalculated', 'recalculada'));
  const outcome = await withWorkbook(path, async (bytes) => {
    const recalculation = await recalculate(readXlsx(bytes), callWith(flags));
    return { ...recalculation, ...writeXlsx(recalculation.workbook, bytes) };
  });
  await deliver(output, outcome, flags.json);
}

export async function runFreeze(path: string, flags: WorkbookFlags): Promise<void> {
  const output = workbookPath(path, flags.output, say('frozen', 'congelada'));
  const settings = { call: callWith(flags), language: flags.language ?? terminalLanguage() };
  await deliver(output, await withWorkbook(path, (bytes) => freeze(bytes, settings)), flags.json);
}

export async function runVerify(path: string, flags: WorkbookFlags): Promise<void> {
  const verdict = await withWorkbook(path, (bytes) => verify(bytes, callWith(flags)));
  const { version, seal, formulas, intact, findings, problems } = verdict;
  if (!intact) process.exitCode = 1;
  if (flags.json) return console.log(JSON.stringify({ ...verdict, problems: inWords(problems) }));

  const lines = (kind: string): string[] =>
    findings
      .filter((each) => each.kind === kind)
      .map(({ cell, recorded, found }) => `${cell}: ${shown(recorded)} → ${shown(found)}`);
  const [altered, changed] = [lines('altered'), lines('changed')];
  const recomputed = formulas - problems.filter(({ kind }) => kind === 'kept').length;
  console.log(
    say(
      `Frozen by Estai ${printable(version)}. Seal: ${seal}`,
      `Congelada pelo Estai ${printable(version)}. Selo: ${seal}`,
    ),
  );
  if (altered.length > 0)
    console.log(
      say(`Altered since it was frozen: ${altered.length}`, `Alteradas desde o congelamento: ${altered.length}`),
    );
  list(altered, Infinity);
  if (changed.length > 0)
    console.log(
      say(
        `Results that now come out otherwise: ${changed.length}`,
        `Resultados que agora saem diferentes: ${changed.length}`,
      ),
    );
  list(changed);
  if (intact) {
    console.log(
      say(
        `Intact: no cell was altered, and ${recomputed} of ${formulas} formulas were recomputed to the same results.`,
        `Íntegra: nenhuma célula foi alterada, e ${recomputed} de ${formulas} fórmulas foram recalculadas com os mesmos resultados.`,
      ),
    );
  }
  warn(problems);
}
