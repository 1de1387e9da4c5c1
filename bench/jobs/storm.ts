import reference from '../../test/data/samples/mast-150m.json' with { type: 'json' };
import { evaluate } from '../../worker/functions/index.ts';
import { measurement } from '../job.ts';
import { MAST_150 } from '../towers.ts';

const [steadySway] = reference.displacement[reference.displacement.length - 1];
const OPTIONS = 'wind=shinozuka; load=wind; speed=25; category=II; damping ratio=0.01; watch=ux';

export default [
  measurement({
    title: 'The 150 m mast in a ten-minute storm: nonlinear, with vibrating guys',
    prepare: () => () => evaluate('TOWER_TRANSIENT', MAST_150, 600, 0.04, 'history', '', '', OPTIONS) as number[][],
    // A random record has no reference, but its mean sway is that of the mean wind, plus a little for the gusts' square.
    error: ([, ...rows]) => Math.abs(rows.reduce((sum, [, sway]) => sum + sway / rows.length, 0) / steadySway - 1),
    tolerance: 0.05,
    megabytes: 64,
  }),
];
