import { records } from '../frames/support.ts';

export { expectClose, frame, pick, records, refusal, warnings } from '../frames/support.ts';

export const net = (...args: any[]) => records('NET_SOLVE', ...args);

export const METHODS = ['method=discrete', 'method=continuum', 'method=continuum; correction=true'];

export const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
