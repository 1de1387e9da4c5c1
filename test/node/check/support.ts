import { readFileSync } from 'node:fs';
import { readCsv } from '../../../cli/csv/read.ts';
import { evaluate } from '../../../worker/functions/index.ts';
import { model, records } from '../towers/support.ts';

export const example = (name: string): any[][] =>
  readCsv(readFileSync(new URL(`../../../examples/${name}.csv`, import.meta.url)));

export const check = (cells: any, table?: string, loadCase?: string, options?: string) =>
  records(evaluate('TOWER_CHECK', cells, table, loadCase, options));

export const summary = (cells: any, options?: string) => check(cells, 'summary', '', options)[0];

export const warnings = (cells: any) =>
  check(cells, 'messages')
    .filter(({ level }) => level === 'warning')
    .map(({ message }) => message)
    .join('\n');

const PARTS = {
  V0: '40',
  site: 'category|II\ntopography|flat\nedition|2023\ngroup|3',
  directions: '0 60 90',
  turn: 0,
  shape: 'triangular',
  bracing: 'single',
  bars: 'L 45x4|L 32x3|L 32x3|A36|2 x 3/8" A325|4 x 1/2" A325',
  guy: 'EHS 1/4"',
  antennas: 'old|16|30|0.6|0.6|1.2|40|',
  criteria: 'bolt pitch|3.5',
  more: '',
};

/** An 18 m mast with two levels of guys, with any of its parts replaced. */
export function mast(changes: Partial<typeof PARTS> = {}): any[][] {
  const { V0, site, directions, turn, shape, bracing, bars, guy, antennas, criteria, more } = { ...PARTS, ...changes };
  const azimuths = (shape === 'square' ? [0, 90, 180, 270] : [0, 120, 240]).map((azimuth) => azimuth + turn).join(' ');
  return model(`site
    V0|${V0}
    ${site}
    directions|${directions}
    lattice
    top [m]|shape|azimuth|width [m]|panel [m]|bracing|leg|diagonal|horizontal|steel|bolts|leg bolts
    18|${shape}|${turn}|0.5|0.5|${bracing}|${bars}
    guys
    id|z [m]|arm [m]|azimuth|radius [m]|strand|pretension share
    A|8|0.3|${azimuths}|12|${guy}|10%
    B|15|0.3|${azimuths}|12|${guy}|10%
    antennas
    id|z [m]|azimuth|offset [m]|area [m2]|Ca|mass [kg]|state
    ${antennas}
    criteria
    ${criteria}
    ${more}`);
}

export const unverified = (cells: any) => check(cells, 'not verified').map(({ item, id }) => `${item} ${id}`.trim());
