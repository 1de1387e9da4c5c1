import { evaluate, type Range } from '../../worker/functions/index.ts';
import { measurement, relativeError } from '../job.ts';

type Rows = (number | string)[][];

const model = evaluate('TOWER_MODEL', 'guyed') as Range;

/** Each row of guys, against its case solved alone and at the solver's full accuracy. */
function error([header, ...rows]: Rows): number {
  const [id, name, demand] = ['id', 'case', 'demand'].map((column) => header.indexOf(column));
  const guys = rows.filter(([item]) => item === 'guy');
  const alone = guys.map((row) => {
    const [columns, ...solved] = evaluate('TOWER_SOLVE', model, 'guys', row[name]) as Rows;
    const own = solved.filter(([, guy]) => String(guy).startsWith(`${row[id]}.`));
    return Math.max(...own.map((guy) => guy[columns.indexOf('top tension [N]')] as number));
  });
  return relativeError(
    guys.map((row) => row[demand] as number),
    alone,
  );
}

export default [
  measurement({
    title: 'TOWER_CHECK of the 60 m mast: 12 winds × 6 combinations, existing and proposed',
    prepare: () => () => evaluate('TOWER_CHECK', model) as Rows,
    error,
    tolerance: 1e-4,
    seconds: 0.1,
  }),
];
