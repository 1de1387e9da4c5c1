import { cancelled } from '../call-error.ts';
import type { Signal } from '../stopper.ts';

/** Calls back no sooner than `ms` from now by the clock, even where timers fire early. Returns the way to call it off. */
export function after(ms: number, callback: () => void): () => void {
  const due = Date.now() + ms;
  const check = (): void => {
    if (Date.now() >= due) callback();
    else timer = setTimeout(check, due - Date.now());
  };
  let timer = setTimeout(check, ms);
  return () => clearTimeout(timer);
}

export function pause(ms: number, signal: Signal): Promise<void> {
  return new Promise((resolve, reject) => {
    if (signal.aborted) return reject(cancelled());
    const abort = (): void => {
      callOff();
      reject(cancelled());
    };
    const callOff = after(ms, () => {
      signal.removeEventListener('abort', abort);
      resolve();
    });
    signal.addEventListener('abort', abort);
  });
}
