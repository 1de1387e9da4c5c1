import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './build/paths.ts';

/** With these, wrangler reports nothing to Cloudflare and fetches nothing from it. */
export const NO_TELEMETRY = {
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  X_LOCAL_EXPLORER: 'false',
};

const START_TIMEOUT_MS = 180_000;

export interface LocalWorkerOptions {
  /** A free one by default. */
  port?: number;
  /** The Worker's variables. By default it computes for the loopback with no key. */
  vars?: Record<string, string>;
  /** More flags for `wrangler dev`. */
  flags?: string[];
  /** Gets what wrangler prints once it is ready. */
  onOutput?: (text: string) => void;
}

export interface LocalWorker {
  origin: string;
  pid: number;
  inspectorPort: number;
  /** Settles with wrangler's exit code. */
  ended: Promise<number>;
  stop(): Promise<void>;
}

/** Returns the port if it is free (any free one for 0), and throws if it is taken. */
export async function freePort(wanted = 0): Promise<number> {
  const server = createServer().listen(wanted, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Runs the Worker in workerd on the loopback. Its state lives in a folder of its own, which goes when it ends. */
export async function startWorker(options: LocalWorkerOptions = {}): Promise<LocalWorker> {
  const { vars = { ESTAI_OPEN: 'loopback' }, flags = [], onOutput } = options;
  const port = await freePort(options.port);
  const inspectorPort = await freePort();
  const state = await mkdtemp(join(tmpdir(), 'estai-worker-'));
  const wrangler = spawn(
    process.execPath,
    [
      join(ROOT, 'node_modules/wrangler/wrangler-dist/cli.js'),
      ...['dev', '--ip', '127.0.0.1', '--port', String(port), '--inspector-port', String(inspectorPort)],
      ...['--persist-to', state, '--show-interactive-dev-session=false'],
      ...Object.entries(vars).flatMap(([name, value]) => ['--var', `${name}:${value}`]),
      ...flags,
    ],
    {
      cwd: ROOT,
      env: { ...process.env, ...NO_TELEMETRY, WRANGLER_REGISTRY_PATH: join(state, 'registry') },
      stdio: ['ignore', 'pipe', 'pipe'],
    },
  );
  const kill = (): boolean => wrangler.kill();
  process.once('exit', kill);
  const ended = once(wrangler, 'exit').then(async ([code]) => {
    process.off('exit', kill);
    await rm(state, { recursive: true, force: true, maxRetries: 5 });
    return (code as number | null) ?? 0;
  });

  const origin = await new Promise<string>((resolve, reject) => {
    let log = '';
    let ready: RegExpExecArray | null = null;
    const timer = setTimeout(kill, START_TIMEOUT_MS);
    const read = (text: string): void => {
      if (ready) return onOutput?.(text);
      log += text;
      ready = /Ready on .*?(https?):/.exec(log);
      if (!ready) return;
      clearTimeout(timer);
      resolve(`${ready[1]}://127.0.0.1:${port}`);
    };
    wrangler.stdout.setEncoding('utf8').on('data', read);
    wrangler.stderr.setEncoding('utf8').on('data', read);
    void ended.then(() => {
      clearTimeout(timer);
      reject(new Error(`wrangler dev did not start.\n${log}`));
    });
  });

  const stop = async (): Promise<void> => {
    kill();
    await ended;
  };
  return { origin, pid: wrangler.pid ?? 0, inspectorPort, ended, stop };
}
