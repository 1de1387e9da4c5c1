/** Antennas and feeders as the solver's plain data. */
import type { Antenna, Equipment, Feeder } from '../../solver/check/equipment.ts';
import { figure, fold, quote, text, type Text } from '../cells/text.ts';
import { GRAVITY } from '../cells/units.ts';
import type { Context } from '../define.ts';
import { refuse, withinLimit, type Where } from '../errors.ts';
import { ANTENNA, FEEDER, type AntennaRow, type FeederRow } from './equipment.ts';

function massOf(row: AntennaRow | FeederRow, context: Context): number {
  if (row.mass && row.weight)
    refuse(
      'bad-input',
      text('give the mass or the weight, not both.', 'dê a massa ou o peso, e não os dois.'),
      row.where('weight'),
    );
  if (!row.mass && !row.weight)
    context.warn(text('has no mass, so it weighs nothing.', 'não tem massa, e por isso nada pesa.'), row.where());
  return row.mass ?? (row.weight ?? 0) / GRAVITY;
}

/** Warns of a value that is possible, but looks like one in another unit. */
function plausible(
  value: number | undefined,
  [least, most, unit]: readonly [number, number, string],
  context: Context,
  where: Where,
): void {
  if (!value || (value >= least && value <= most)) return;
  const [given, usual] = [`${figure(value)} ${unit}`.trim(), `${least} … ${most} ${unit}`.trim()];
  context.warn(
    text(`${given} is unusual (${usual}). Check its unit.`, `${given} é incomum (${usual}). Confira a unidade.`),
    where,
  );
}

const USUAL = {
  height: [1, 1000, 'm'],
  area: [0.01, 20, 'm2'],
  antennaMass: [0.5, 1500, 'kg'],
  width: [0.004, 1.5, 'm'],
  feederMass: [0.02, 100, 'kg/m'],
  offset: [0.02, 6, 'm'],
  Ca: [0.5, 2.5, ''],
} as const;

function onMast(z: number, height: number, where: Where): number {
  if (z <= height * (1 + 1e-9)) return Math.min(z, height);
  const reason = text(
    `${figure(z)} m is above the top of the mast, ${figure(height)} m. Heights count from its base.`,
    `${figure(z)} m está acima do topo do mastro, ${figure(height)} m. As alturas contam da base dele.`,
  );
  refuse('out-of-range', reason, where);
}

function antennasOf(row: AntennaRow, name: string, height: number, context: Context): Antenna[] {
  const [z, mass] = [onMast(row.z, height, row.where('z')), massOf(row, context)];
  plausible(z, USUAL.height, context, row.where('z'));
  plausible(row.area, USUAL.area, context, row.where('area'));
  plausible(row.sideArea, USUAL.area, context, row.where('sideArea'));
  plausible(mass, USUAL.antennaMass, context, row.where(row.mass ? 'mass' : 'weight'));
  if (row.offset === 0)
    context.note(
      text('has no offset, so it does not twist the mast.', 'não tem afastamento, e por isso não torce o mastro.'),
      row.where(),
    );
  const { area, sideArea = area, offset, Ca, state } = row;
  return row.azimuth.map((facing, i) => {
    const id = row.azimuth.length > 1 ? `${name}.${i + 1}` : name;
    return { id, row: name, z, azimuth: facing, offset, area, sideArea, Ca, mass, state };
  });
}

function feederOf(row: FeederRow, name: string, height: number, context: Context): Feeder {
  const [to, mass] = [onMast(row.to ?? height, height, row.where('to')), massOf(row, context)];
  if (row.from >= to)
    refuse(
      'bad-input',
      text(`must be below ${figure(to)} m, where it ends.`, `deve ficar abaixo de ${figure(to)} m, onde termina.`),
      row.where('from'),
    );
  plausible(to, USUAL.height, context, row.where('to'));
  plausible(row.width, USUAL.width, context, row.where('width'));
  plausible(mass, USUAL.feederMass, context, row.where(row.mass ? 'mass' : 'weight'));
  const { from, count, azimuth: side, offset, Ca, state } = row;
  return {
    id: name,
    row: name,
    from,
    to,
    azimuth: side,
    offset,
    width: count * row.width,
    Ca,
    mass: count * mass,
    state,
  };
}

function each<R extends AntennaRow | FeederRow, Item>(
  rows: R[],
  prefix: Text,
  context: Context,
  read: (row: R, name: string) => Item,
): Item[] {
  const seen = new Set<string>();
  return rows.map((row, index) => {
    const name = row.id ?? `${prefix[context.language]} ${index + 1}`;
    if (seen.has(fold(name)))
      refuse(
        'bad-input',
        text(`${quote(name)} is given twice.`, `${quote(name)} aparece duas vezes.`),
        row.where('id'),
      );
    seen.add(fold(name));
    plausible(row.offset, USUAL.offset, context, row.where('offset'));
    plausible(row.Ca, USUAL.Ca, context, row.where('Ca'));
    return read(row, name);
  });
}

export function equipmentOf(
  tables: { antennas: AntennaRow[]; feeders: FeederRow[] },
  height: number,
  context: Context,
): Equipment {
  withinLimit(
    'windLoads',
    tables.antennas.reduce((count, { azimuth }) => count + azimuth.length, 0),
  );
  return {
    antennas: each(tables.antennas, ANTENNA, context, (row, name) => antennasOf(row, name, height, context)).flat(),
    feeders: each(tables.feeders, FEEDER, context, (row, name) => feederOf(row, name, height, context)),
  };
}
