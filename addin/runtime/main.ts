// The entry of functions.js. In a page it makes the calculator; the calculator starts it again as each Web Worker.
import { describeFunctions } from '../../worker/functions/index.ts';
import { createCalculator, type Host } from './calculator.ts';
import { cellFunction } from './excel.ts';
import { serveWebThread, webThreads } from './local/web-thread.ts';

const MOST_THREADS = 8;

function pageStorage(): Host['storage'] {
  try {
    return globalThis.localStorage;
  } catch {
    // A browser that blocks storage in frames throws at the mere mention of it.
    return undefined;
  }
}

function pageHost(): Host {
  const origin = globalThis.location?.origin;
  const language = /^pt/i.test(globalThis.navigator?.language) ? 'pt' : 'en';
  const host: Host = { origin: /^https?:/.test(origin) ? origin : undefined, storage: pageStorage(), language };
  const script = (globalThis.document?.currentScript as HTMLScriptElement | null | undefined)?.src;
  if (!script || typeof Worker === 'undefined') return host;
  const spawn = webThreads(script);
  // One core is left to Excel.
  const count = Math.max(1, Math.min(MOST_THREADS, (navigator.hardwareConcurrency ?? 2) - 1));
  return { ...host, light: { spawn, count: 1 }, heavy: { spawn, count } };
}

if ('importScripts' in globalThis) {
  serveWebThread();
} else {
  const calculator = createCalculator(pageHost());
  globalThis.estaiCalculator = calculator;
  // Not inside Office.onReady: Excel may call a function before that fires.
  if (typeof CustomFunctions !== 'undefined') {
    for (const { name } of describeFunctions()) CustomFunctions.associate(name, cellFunction(calculator, name));
  }
}
