#!/usr/bin/env node
import { CommanderError } from 'commander';
import { toFault } from '../addin/runtime/call-error.ts';
import { printable } from './output.ts';
import { createProgram } from './program.ts';

const [REFUSED, MISUSED, INTERRUPTED] = [1, 2, 130];

// `estai ... | head` closes the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

const given = process.argv.length > 2 ? process.argv.slice(2) : ['--help'];
// The format may come before the function's name.
const words = /^--(json|csv)$/.test(given[0]) ? [...given.slice(1), given[0]] : given;
try {
  await createProgram(words).parseAsync(words, { from: 'user' });
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : MISUSED;
  } else {
    const fault = toFault(error);
    if (words.includes('--json')) console.log(JSON.stringify({ error: fault }));
    console.error(`estai: ${printable(fault.message)}`);
    process.exitCode = fault.code === 'cancelled' ? INTERRUPTED : REFUSED;
  }
}
