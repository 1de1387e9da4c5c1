import type { Calculator } from './types.ts';

declare global {
  var estaiCalculator: Calculator | undefined;
}

/** The page's one calculator. `functions.js` makes it, so the page must load that script before its own. */
export function sharedCalculator(): Calculator {
  if (!globalThis.estaiCalculator) throw new Error('functions.js has not been loaded in this page.');
  return globalThis.estaiCalculator;
}
