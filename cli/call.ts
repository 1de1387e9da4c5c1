import type { Command } from 'commander';
import { describeFunctions, prepare } from '../worker/functions/index.ts';
import { readArgument } from './arguments.ts';
import { openCalculator, workerOption, type WorkerFlags } from './calculator.ts';
import { functionHelp } from './help.ts';
import { say } from './language.ts';
import { formatOptions, formatValue, printable, type FormatFlags } from './output.ts';
import { withProgress } from './progress.ts';

/** `estai NAME arg...` */
export function addCallCommand(program: Command, typed: string): void {
  const name = typed.toUpperCase().replace(/^ESTAI\./, '');
  const description = describeFunctions().find((known) => known.name === name);
  // The library's own refusal names the nearest function.
  if (!description) return void prepare(typed, []);

  const command = program
    .command(typed)
    .argument('[arguments...]')
    // Otherwise -3,0,4 and -2kN would be taken for flags.
    .allowUnknownOption()
    .configureHelp({ formatHelp: () => functionHelp(description) });
  for (const option of [...formatOptions(), workerOption()]) command.addOption(option);

  command.action(async (words: string[], flags: FormatFlags & WorkerFlags) => {
    const flag = words.find((word) => /^--?\p{L}/u.test(word));
    if (flag) {
      const advice = say(
        'is not a flag. Options come last, as "key=value; key=value".',
        'não existe. As opções vêm por último, como "chave=valor; chave=valor".',
      );
      command.error(`estai: ${flag} ${advice}`);
    }
    const args = await Promise.all(words.map((word, index) => readArgument(word, description.parameters[index])));
    const calculator = openCalculator(flags);
    const controller = new AbortController();
    // Ctrl+C also cancels a job on the Worker. A second one ends the process at once.
    if (flags.worker) process.once('SIGINT', () => controller.abort());
    const { value, messages } = await withProgress(name, (onProgress) =>
      calculator.call(name, args, { onProgress, signal: controller.signal }),
    );
    console.log(formatValue(value, flags));
    for (const { level, message } of messages) {
      if (level === 'warning') console.error(`${say('Warning', 'Aviso')}: ${printable(message)}`);
    }
  });
}
