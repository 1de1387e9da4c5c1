import { readFileSync } from 'node:fs';
import { readCsv } from '../../../cli/csv/read.ts';
import { evaluate, prepare } from '../../../worker/functions/index.ts';
import { model, modelFile, records } from '../towers/support.ts';

export { gap, jsonFile, model, records, refusal } from '../towers/support.ts';

export const MAST = modelFile('samples/mast-150m');
export const example = (name: string) => readCsv(readFileSync(`examples/${name}.csv`));

export const call = (name: string, ...args: any[]) => records(evaluate(`TOWER_${name}`, ...args));
export const series = (rows: Record<string, any>[], name: string): number[] => rows.map((row) => row[name]);
export const said = (name: string, ...args: any[]) =>
  prepare(`TOWER_${name}`, args)
    .run()
    .messages.map(({ level, message }) => `${level}: ${message}`)
    .join('\n');

/** Piece by piece and backwards, each advance in a fresh call, with its state passed through JSON. */
export function scattered(name: string, ...args: any[]) {
  const fresh = () => prepare(`TOWER_${name}`, args);
  const states: any[] = [];
  let advances = 0;
  for (let piece = fresh().pieces - 1; piece >= 0; piece--) {
    for (let done = false; !done; advances++) {
      const advance = fresh().advance(piece, states[piece]);
      [states[piece], done] = [JSON.parse(JSON.stringify(advance.state)), advance.done];
    }
  }
  return { advances, value: fresh().join(states).value };
}

/** 10 kg on a weightless post of 3,000 N/m, with a push of 30 N, at a height of 10 m. */
export const POST = model(`settings
  base | fixed
  gravity | 0
  sections
  top [m] | EA [N] | EI [N m2] | GJ [N m2]
  10 | 1e6 | 1e6 | 1e4
  antennas
  id | z [m] | area [m2] | Ca | mass [kg]
  box | 10 | 1 | 1 | 10
  point loads
  case | on | at [m] | Fx [N] | Mz [N m]
  push | mast | 10 | 30 | 20`);
export const POST_OMEGA = Math.sqrt(300);

/** A bob of 1 kg on a rod of 1 m, held out level by a tie. */
export const PENDULUM = model(`settings
  plane | xz
  nodes
  id | x [m] | z [m] | support | mass [kg]
  pivot | 0 | 0 | pinned |
  bob | 1 | 0 | | 1
  hook | 1 | 1 | pinned |
  members
  id | from | to | kind | EA [N] | pretension [N]
  rod | pivot | bob | bar | 1e4 |
  hold | hook | bob | tie | 1e5 | 9.80665`);
