import { Option, type Command } from 'commander';
import pLimit from 'p-limit';
import { toFault } from '../addin/runtime/call-error.ts';
import type { Calculator, Cell } from '../addin/runtime/types.ts';
import { VERDICT, VERDICTS } from '../worker/functions/check/words.ts';
import type { Language } from '../worker/functions/index.ts';
import { openCalculator, workerOption, type WorkerFlags } from './calculator.ts';
import { readCsvFile } from './files.ts';
import { say } from './language.ts';
import { formatOptions, formatValue, type FormatFlags } from './output.ts';
import { listFiles } from './portfolio.ts';
import { withProgress } from './progress.ts';
import { fileIn, isWorkbookArgument, readWorkbookModels } from './workbook-input.ts';

/** Enough to keep every core or request busy, without holding a whole portfolio in memory. */
const FILES_AT_ONCE = 128;
/** Fewer are done sooner than threads start. */
const FILES_WORTH_THREADS = 4;
const [BROKEN, NOT_PASSING] = [1, 3];

const WORDS = {
  en: { file: 'file', message: 'message', error: 'error' },
  pt: { file: 'arquivo', message: 'mensagem', error: 'erro' },
};

interface CheckFlags extends FormatFlags, WorkerFlags {
  language: Language;
  options?: string;
}

/** One model's summary by column header, or only its error. */
interface Checked {
  source: string;
  summary?: Map<string, number | string>;
  message: string;
}

async function modelsIn(file: string): Promise<{ source: string; cells: Cell[][] }[]> {
  if (!isWorkbookArgument(file)) return [{ source: file, cells: await readCsvFile(file) }];
  const models = await readWorkbookModels(file);
  return models.map(({ address, cells }) => ({
    source: models.length > 1 ? `${fileIn(file)}:${address}` : file,
    cells,
  }));
}

function broken(source: string, error: unknown): Checked {
  const { message } = toFault(error);
  return { source, message: message.startsWith(`${source}: `) ? message.slice(source.length + 2) : message };
}

async function checkFile(file: string, calculator: Calculator, flags: CheckFlags): Promise<Checked[]> {
  // The table has one header, whichever language each model asks for.
  const options = `language=${flags.language}; header=true; ${flags.options ?? ''}`;
  const check = async (source: string, cells: Cell[][]): Promise<Checked> => {
    const { value, messages } = await calculator.call('TOWER_CHECK', [cells, 'summary', null, options]);
    const [header, row = []] = value as (number | string)[][];
    const warnings = messages.filter(({ level }) => level === 'warning').map(({ message }) => message);
    return { source, summary: new Map(header.map((name, at) => [String(name), row[at]])), message: warnings.join(' ') };
  };
  try {
    const models = await modelsIn(file);
    return await Promise.all(
      models.map(({ source, cells }) => check(source, cells).catch((error) => broken(source, error))),
    );
  } catch (error) {
    return [broken(file, error)];
  }
}

function tableOf(checked: Checked[], language: Language): (number | string)[][] {
  const words = WORDS[language];
  const columns = [...new Set([...checked.flatMap(({ summary }) => [...(summary?.keys() ?? [])]), VERDICT[language]])];
  const rows = checked.map(({ source, summary = new Map([[VERDICT[language], words.error]]), message }) => [
    source,
    ...columns.map((column) => summary.get(column) ?? ''),
    message,
  ]);
  return [[words.file, ...columns, words.message], ...rows];
}

async function runCheck(words: string[], flags: CheckFlags): Promise<void> {
  const files = listFiles(words);
  const calculator = openCalculator(flags, files.length >= FILES_WORTH_THREADS);
  let done = 0;
  const byFile = await withProgress('check', (report) =>
    pLimit(FILES_AT_ONCE).map(files, (file) =>
      checkFile(file, calculator, flags).finally(() => report(++done / files.length)),
    ),
  );
  const checked = byFile.flat();
  console.log(formatValue(tableOf(checked, flags.language), flags));
  const [verdict, pass] = [VERDICT[flags.language], VERDICTS.pass[flags.language]];
  if (checked.some(({ summary }) => !summary)) process.exitCode = BROKEN;
  else if (checked.some(({ summary }) => summary?.get(verdict) !== pass)) process.exitCode = NOT_PASSING;
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check <files...>')
    .description(
      say(
        'check many towers (.csv, .xlsx, folders) into one table',
        'verifica muitas torres (.csv, .xlsx, pastas) em uma só tabela',
      ),
    )
    .option(
      '--options <text>',
      say('options of TOWER_CHECK, for every model', 'opções de TOWER_CHECK, para todos os modelos'),
    )
    .addOption(
      new Option('--language <language>', say('of the table', 'da tabela')).choices(['en', 'pt']).default('en'),
    )
    .action(runCheck);
  for (const option of [...formatOptions(), workerOption()]) command.addOption(option);
}
