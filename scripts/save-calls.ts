// Adds this version's new names and calls to those that every later release is held to. What is saved is never rewritten.
import { evaluate, VERSION } from '../worker/functions/index.ts';
import { callsToSave } from './compatibility/calls.ts';
import { packed, readSaved, writeSaved } from './compatibility/file.ts';
import { namesInUse } from './compatibility/names.ts';
import { toSave } from './compatibility/results.ts';

const saved = readSaved();
const names = namesInUse().filter((name) => !saved.names.includes(name));
const calls = callsToSave().filter(({ id }) => !saved.calls.some((call) => call.id === id));

saved.names.push(...names);
for (const { id, name, args } of calls) {
  try {
    const result = toSave(evaluate(name, ...args));
    saved.calls.push({ id, since: VERSION, name, args: args.map((argument) => packed(argument, saved)), result });
  } catch (cause) {
    throw new Error(`${id} is refused. Give it what it needs in scripts/compatibility/calls.ts.`, { cause });
  }
}
writeSaved(saved);
console.log(`Added ${names.length} names and ${calls.length} calls.`);
