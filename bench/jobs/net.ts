import references from '../../test/data/frames/opensees-frames.json';
import { areaLoads, square } from '../../test/node/nets/roofs.ts';
import { evaluate } from '../../worker/functions/index.ts';
import { measurement, type Measurement } from '../job.ts';

const model = [...square(50), ...areaLoads(['', '', 800])];

/** The tolerance is the method's own distance from discrete cables. */
const solving = (options: string, tolerance: number): Measurement =>
  measurement({
    title: `A net of 50 × 50 cables: NET_SOLVE with ${options}, cells to cells`,
    prepare: () => () => evaluate('NET_SOLVE', model, 'summary', '', options) as number[][],
    error: (summary) => Math.abs(summary[1][2] / references.large['min w of the 50 by 50 net'] - 1),
    tolerance,
    seconds: 3,
    megabytes: 128,
  });

export default [
  solving('method=discrete', 1e-6),
  solving('method=continuum', 0.02),
  solving('method=continuum; correction=true', 0.005),
];
