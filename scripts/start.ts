// Serves the built site and the Worker on the loopback. `npm start -- --https` does it as Excel needs it.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { startWorker } from './local-worker.ts';

function quit(message: string): never {
  console.error(message);
  process.exit(1);
}

const flags = process.argv.slice(2);
const https = flags.includes('--https');
if (flags.some((flag) => flag !== '--https')) quit('Usage: npm start [-- --https]. The variable PORT sets the port.');

const port = Number(process.env.PORT || 8787);
if (!Number.isInteger(port) || port < 1 || port > 65535) quit(`PORT is "${process.env.PORT}": give 1 to 65535.`);

// Microsoft's office-addin-dev-certs leaves its certificate here, and makes the system trust it.
const [certificate, key] = ['crt', 'key'].map((end) => join(homedir(), '.office-addin-dev-certs', `localhost.${end}`));
const trusted = existsSync(certificate) && existsSync(key);
const httpsFlags = [
  ...['--local-protocol', 'https'],
  ...(trusted ? ['--https-cert-path', certificate, '--https-key-path', key] : []),
];

const worker = await startWorker({
  port,
  flags: https ? httpsFlags : [],
  onOutput: (text) => process.stdout.write(text),
}).catch((error: NodeJS.ErrnoException) =>
  quit(
    error.code === 'EADDRINUSE' ? `Port ${port} is taken. Set PORT to another, such as ${port + 1}.` : error.message,
  ),
);

const origin = https ? `https://localhost:${port}` : worker.origin;
const inExcel = https
  ? `sideload ${origin}/manifest.xml (docs/excel.md has the steps)`
  : 'stop this, run "npm start -- --https", and follow docs/excel.md';

console.log(`
Estai is running at ${origin}

  A sheet in the browser   ${origin}/
  Every function           ${origin}/help
  In Excel                 ${inExcel}
  In a terminal            npx estai TOWER_SOLVE examples/mast-60m.csv
  Over HTTP                curl ${origin}/v1/functions/CATENARY -H "Content-Type: application/json" -d "{\\"args\\":[90,30,100,10,1e7]}"
`);
if (https && !trusted) {
  console.log(
    'Excel will not trust this certificate. Run "npx office-addin-dev-certs install" once, and start again.\n',
  );
}
console.log('Ctrl+C stops it.');

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void worker.stop());
process.exit(await worker.ended);
