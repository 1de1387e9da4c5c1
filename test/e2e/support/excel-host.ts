// Plays Excel's part for Microsoft's own custom functions runtime, which then runs the built functions.js.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import vm from 'node:vm';
import { SITE } from '../../../scripts/build/paths.ts';

export const RUNTIME_PATH = createRequire(import.meta.url).resolve(
  '@microsoft/office-js/dist/custom-functions-runtime.js',
);

const [INVOKE, CANCEL] = [1000, 1001];
const [CANCELABLE, STREAMING, ERRORS_ALLOWED] = [1, 2, 4];
const ERROR_TEXTS: Record<number, string> = { 1: '#N/A', 7: '#VALUE!' };
/** The runtime gives up on a script that it loads after this long, and here none ever loads. */
const SCRIPT_TIMEOUT_MS = 10_000;

export type Shown = { value: any } | { error: string; message: string };

function toShown([, succeeded, value, code]: any[]): Shown {
  if (!succeeded) return { error: ERROR_TEXTS[code] ?? `code ${code}`, message: value };
  return value?.valueType === 'CustomFunctionError' ? { error: value.code, message: value.message } : { value };
}

const isProgress = (shown: Shown) => 'value' in shown && shown.value[0][1]?.valueType === 'CustomFunctionError';

const metadata = JSON.parse(readFileSync(join(SITE, 'functions.json'), 'utf8'));

/** The messages that Excel would send for a formula, from the metadata that it would have read. */
export function invocationOf(invocationId: number, name: string, args: unknown[]) {
  const { parameters, options } = metadata.functions.find(({ id }: any) => id === name);
  const asRange = (given: unknown) => (given === undefined ? null : Array.isArray(given) ? given : [[given]]);
  const flags =
    (options.cancelable ? CANCELABLE : 0) |
    (options.stream ? STREAMING : 0) |
    (metadata.allowErrorForDataTypeAny ? ERRORS_ALLOWED : 0);
  const parameterValues = parameters.map((_: unknown, index: number) => asRange(args[index]));
  return {
    messageCategory: 1,
    messageType: INVOKE,
    message: { invocationId, functionName: name, parameterValues, flags },
  };
}

/** `beforeRequest` may hold a request back. It is given the number of those made before it. */
export function openExcel(origin?: string, beforeRequest?: (made: number) => unknown) {
  const cells = new Map<number, (shown: Shown) => void>();
  const requests: string[] = [];
  const bridge: any = {
    sendMessageToHost(text: string) {
      const { id, message } = JSON.parse(text);
      for (const { Name, ArgumentInfo } of message.body.Actions) {
        if (Name !== 'SetInvocationArrayResults') continue;
        for (const row of ArgumentInfo.Arguments[0]) cells.get(row[0])?.(toShown(row));
      }
      queueMicrotask(() => send({ id, type: 2, message: { statusCode: 200, headers: {}, body: '{"Results":[]}' } }));
    },
  };
  const send = (message: unknown) => bridge.onMessageFromHost(JSON.stringify(message));
  const tell = (entry: unknown) => send({ type: 3, message: { entries: [entry] } });

  const page: any = {
    _richApiNativeBridge: bridge,
    ...{ console, clearTimeout, AbortController, URL, Blob, Response, CompressionStream },
    setTimeout: (callback: () => void, ms: number) => (ms === SCRIPT_TIMEOUT_MS ? 0 : setTimeout(callback, ms)),
    async fetch(url: string, init: RequestInit) {
      const count = requests.push(`${init.method} ${new URL(url).pathname}`);
      await beforeRequest?.(count - 1);
      return fetch(url, init);
    },
    location: { hash: '', search: '', origin },
    navigator: { userAgent: '' },
    history: {},
    document: {
      createElement: () => ({ setAttribute() {} }),
      getElementsByTagName: () => [{ src: '/custom-functions-runtime.js', appendChild() {} }],
    },
  };
  page.window = page;
  vm.createContext(page);
  vm.runInContext(readFileSync(RUNTIME_PATH, 'utf8'), page);
  page.setTimeout = setTimeout;
  vm.runInContext(readFileSync(join(SITE, 'functions.js'), 'utf8'), page);

  let lastId = 0;
  /** Types a formula into a new cell. `shown` gathers all that the runtime reports for it, even once cancelled. */
  function enter(name: string, ...args: unknown[]) {
    const invocationId = ++lastId;
    const shown: Shown[] = [];
    const result = new Promise<any>((resolve) =>
      cells.set(invocationId, (next) => {
        shown.push(next);
        if (!isProgress(next)) resolve(next);
      }),
    );
    tell(invocationOf(invocationId, name, args));
    return {
      shown,
      result,
      cancel: () => tell({ messageCategory: 1, messageType: CANCEL, message: { invocationId } }),
    };
  }

  return { enter, requests, calculator: page.estaiCalculator };
}
