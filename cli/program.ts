import { Command } from 'commander';
import { VERSION } from '../worker/functions/index.ts';
import { addCallCommand } from './call.ts';
import { addCheckCommand } from './check.ts';
import { overview } from './help.ts';
import { say } from './language.ts';
import { addWorkbookCommands } from './workbook-commands.ts';

/** Each adds its commands to the program. */
const COMMANDS: ((program: Command) => void)[] = [addCheckCommand, addWorkbookCommands];

/** Any first word that is no command is taken for a function's name. */
export function createProgram(words: string[]): Command {
  const program = new Command('estai')
    .description(
      say(
        'Nonlinear analysis of cables, guyed masts, lattice towers and cable roofs.',
        'Análise não linear de cabos, torres estaiadas, torres treliçadas e coberturas pênseis.',
      ),
    )
    .usage(
      say(
        'NAME [argument...] [--json | --csv]\n       estai command ...',
        'NOME [argumento...] [--json | --csv]\n       estai comando ...',
      ),
    )
    .version(VERSION)
    .enablePositionalOptions()
    .exitOverride()
    .addHelpText('after', overview);
  for (const add of COMMANDS) add(program);

  const typed = words[0] === 'help' ? words[1] : words[0];
  const isCommand = program.commands.some((command) => command.name() === typed);
  if (typed && !typed.startsWith('-') && !isCommand) addCallCommand(program, typed);
  return program.helpCommand(true);
}
