// Every example in the README and the manual is run here.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { helpPage } from '../../scripts/reference/html.ts';
import { computation, formulasIn } from './support/formulas.ts';
import { ESTAI, run, scratchFolder } from './support/terminal.ts';
import { startWorker, type LocalWorker } from './support/worker.ts';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const COMMAND = /^(?:\w+=\S+ +)*(?:npx )?estai\b/;
const WORKER_ADDRESS = /--worker[ =]\S+/g;

function commandsIn(page: string): string[] {
  return [...page.matchAll(/^ *```sh\n(.*?)^ *```/gms)]
    .flatMap(([, block]) => block.replaceAll('\\\n', ' ').split('\n'))
    .map((line) => line.trim())
    .filter((line) => COMMAND.test(line));
}

let worker: Promise<LocalWorker> | undefined;
afterAll(async () => (await worker)?.stop());

/** Whatever Worker an example names, the one on this computer stands in for it. */
async function withLocalWorker(command: string): Promise<string> {
  if (!command.match(WORKER_ADDRESS)) return command;
  return command.replace(WORKER_ADDRESS, `--worker ${(await (worker ??= startWorker())).origin}`);
}

describe('the reader of formulas', () => {
  it('reads both syntaxes, and passes over what needs a sheet', () => {
    const page =
      'a `=ESTAI.CABLE_FB({0,0,100}, {0;0;0}, 99.9, "1e7 N", 0,, "end=top")` (b) =ESTAI.CABLE_FB({0\\0\\100}; {0;0;0}; 99,9; 1e7; 0) =ESTAI.CABLE_FB(A1:C1) =ESTAI.CABLE_FB(…)';
    const [english, portuguese, ...others] = formulasIn(page).map(computation);
    for (const compute of [english, portuguese]) expect((compute!() as number[][])[0][2]).toBeCloseTo(-10010.01001, 4);
    expect(others).toEqual([undefined, undefined]);
  });
});

const pages = [
  ...PAGES.map((name) => ({ name, text: readFileSync(name, 'utf8') })),
  { name: 'the help in Portuguese', text: helpPage('pt').replaceAll('&quot;', '"') },
];

for (const { name, text } of pages) {
  for (const formula of new Set(formulasIn(text))) {
    const compute = computation(formula);
    if (compute) it(`${name}: ${formula.slice(0, 100)}`, () => expect(compute()).toBeDefined());
  }

  const commands = commandsIn(text);
  if (commands.length === 0) continue;
  it(`${name}: its ${commands.length} commands, in order`, async () => {
    const cwd = scratchFolder();
    cpSync('examples', join(cwd, 'examples'), { recursive: true });
    const env = { NODE: process.execPath, ESTAI };
    for (const command of commands) {
      const line = (await withLocalWorker(command)).replaceAll('npx estai', 'estai');
      const { status, stderr } = await run('sh', ['-c', `estai() { "$NODE" "$ESTAI" "$@"; }\n${line}`], { cwd, env });
      expect(status, `${command}\n${stderr}`).toBe(Number(/# exit (\d)$/.exec(command)?.[1] ?? 0));
    }
  });
}
