import { type Command, Option } from 'commander';
import { workerOption } from './calculator.ts';
import { say } from './language.ts';
import type * as Actions from './workbook-actions.ts';

/** Loaded when a command runs, so that `estai CABLE_FB` starts without it. */
const actions = (): Promise<typeof Actions> => import('./workbook-actions.ts');

const outputOption = (): Option =>
  new Option(
    '-o, --output <file>',
    say(
      'the file to write (default: a new one beside the input)',
      'o arquivo a gravar (padrão: um novo, ao lado da entrada)',
    ),
  );

const jsonOption = (): Option => new Option('--json', say('print the outcome as JSON', 'imprime o resultado em JSON'));

const languageOption = (help: string): Option => new Option('--language <language>', help).choices(['en', 'pt']);

export function addWorkbookCommands(program: Command): void {
  const add = (usage: string, description: string, options: Option[]): Command =>
    [...options, workerOption()].reduce(
      (command, option) => command.addOption(option),
      program.command(usage).description(description),
    );

  add(
    'recalc <book.xlsx>',
    say('recompute a workbook, with no Excel', 'recalcula uma pasta de trabalho, sem o Excel'),
    [outputOption(), jsonOption()],
  ).action(async (path, flags) => (await actions()).runRecalc(path, flags));
  add(
    'freeze <book.xlsx>',
    say('make a values-only copy that opens anywhere', 'faz uma cópia só com valores, que abre em qualquer lugar'),
    [outputOption(), languageOption(say("of the copy's record", 'do registro da cópia')), jsonOption()],
  ).action(async (path, flags) => (await actions()).runFreeze(path, flags));
  add(
    'verify <copy.xlsx>',
    say(
      'recompute a values-only copy, and name any cell that differs',
      'recalcula uma cópia só com valores e aponta as células que diferem',
    ),
    [jsonOption()],
  ).action(async (path, flags) => (await actions()).runVerify(path, flags));
  add(
    'report <model>',
    say(
      'write the calculation report of a .csv or .xlsx model',
      'escreve o memorial de cálculo de um modelo .csv ou .xlsx',
    ),
    [
      outputOption(),
      new Option('--docx', say('for Word, in place of HTML', 'para o Word, em lugar de HTML')),
      languageOption(
        say(
          "of the report (default: the model's, or the terminal's)",
          'do memorial (padrão: o do modelo, ou o do terminal)',
        ),
      ),
      new Option('--project <name>', say('the job, under the title', 'a obra, sob o título')),
      new Option('--engineer <name>', say('who will sign', 'quem vai assinar')),
      new Option('--registration <number>', say("the engineer's registration", 'o registro do engenheiro')),
    ],
  ).action(async (word, flags) => (await import('./workbook-report.ts')).runReport(word, flags));
}
