/** The model's `antennas` and `feeders` tables. */
import type { Antenna, Equipment, Feeder } from '../../solver/check/equipment.ts';
import { FLAT_BAR_DRAG } from '../../solver/standards/nbr6123-drag.ts';
import { optional, required, withDefault } from '../cells/field.ts';
import { azimuth, choice, identifier, integer, listOf, notNegative, positive, quantity } from '../cells/kinds.ts';
import { columnTable, type Row } from '../cells/tables.ts';
import { figure, fold, quote, text, word, type Text } from '../cells/text.ts';
import { GRAVITY } from '../cells/units.ts';
import { WORDS } from '../cells/words.ts';
import type { Context } from '../define.ts';
import { refuse, type Where } from '../errors.ts';

export const STATES = {
  existing: word('existing', 'existente'),
  proposed: word('proposed', 'proposta', 'proposto', 'new', 'nova', 'novo'),
  removed: word('removed', 'retirada', 'retirado', 'remove', 'retirar', 'removida'),
};

export const AREA = word('area', 'área');
export const OFFSET = word('offset', 'afastamento', 'excentricidade');
export const STATE = word('state', 'estado', 'status', 'situação');
export const CA = word('Ca', 'Ca', 'drag', 'arrasto');
export const dragCoefficient = quantity('', { above: 0, max: 5 });

const MOUNTED = {
  id: optional(WORDS.id, identifier, text('Its name.', 'Seu nome.')),
  offset: withDefault(
    OFFSET,
    quantity('m', { min: 0, max: 30 }),
    0,
    text("From the mast's axis, along the azimuth.", 'Do eixo do mastro, na direção do azimute.'),
  ),
  Ca: withDefault(
    CA,
    dragCoefficient,
    FLAT_BAR_DRAG,
    text(
      'The drag coefficient. Blank: 2, as of a flat-sided bar.',
      'O coeficiente de arrasto. Em branco: 2, como de uma barra de faces planas.',
    ),
  ),
  state: withDefault(
    STATE,
    choice(STATES),
    'existing',
    text(
      'existing; proposed; or removed, for what comes down when the proposed goes up.',
      'existente; proposta; ou retirada, para o que sai quando entra a proposta.',
    ),
  ),
};

const ANTENNA_FIELDS = {
  ...MOUNTED,
  z: required(
    word('z', 'z', 'height', 'altura', 'cota'),
    positive('m'),
    text('The height of its centre.', 'A altura do seu centro.'),
  ),
  azimuth: withDefault(
    WORDS.azimuth,
    listOf(azimuth, 24),
    [0],
    text(
      'Where it faces. Several, as in 0 120 240, give an antenna each.',
      'Para onde aponta. Vários, como 0 120 240, dão uma antena cada.',
    ),
  ),
  area: required(
    AREA,
    positive('m2'),
    text('Of one antenna with its mount, from the front.', 'De uma antena com seu suporte, de frente.'),
  ),
  sideArea: optional(
    word('side area', 'área lateral'),
    positive('m2'),
    text('From the side. Blank: the same as the front.', 'De lado. Em branco: igual à de frente.'),
  ),
  mass: optional(WORDS.mass, positive('kg'), text('Of one antenna with its mount.', 'De uma antena com seu suporte.')),
  weight: optional(WORDS.weight, positive('N'), text('In place of the mass.', 'No lugar da massa.')),
};

const FEEDER_FIELDS = {
  ...MOUNTED,
  from: withDefault(WORDS.from, notNegative('m'), 0, text('The height where it starts.', 'A altura em que começa.')),
  to: optional(
    WORDS.to,
    positive('m'),
    text('The height where it ends. Blank: the top.', 'A altura em que termina. Em branco: o topo.'),
  ),
  count: withDefault(
    word('count', 'quantidade'),
    integer(1, 1000),
    1,
    text('How many lie side by side.', 'Quantas correm lado a lado.'),
  ),
  width: required(
    word('width', 'largura', 'diameter', 'diâmetro'),
    positive('m'),
    text(
      "Of one: a cable's diameter, or a ladder's solid area for each metre.",
      'De uma: o diâmetro do cabo, ou a área efetiva da escada por metro.',
    ),
  ),
  mass: optional(WORDS.mass, positive('kg/m'), text('Of a metre of one.', 'De um metro de uma.')),
  weight: optional(WORDS.weight, positive('N/m'), text('In place of the mass.', 'No lugar da massa.')),
  azimuth: withDefault(
    WORDS.azimuth,
    azimuth,
    0,
    text('The side of the mast that it runs on.', 'O lado do mastro em que corre.'),
  ),
};

export const antennasTable = columnTable(
  WORDS.antennas,
  text('Antennas, with their mounts.', 'Antenas, com seus suportes.'),
  ANTENNA_FIELDS,
);

export const feedersTable = columnTable(
  WORDS.feeders,
  text('Ladders and cables along the shaft.', 'Escadas e cabos ao longo do fuste.'),
  FEEDER_FIELDS,
);

type AntennaRow = Row<typeof ANTENNA_FIELDS>;
type FeederRow = Row<typeof FEEDER_FIELDS>;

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

export const ANTENNA = word('antenna', 'antena');
export const FEEDER = word('feeder', 'linha');

export function equipmentOf(
  tables: { antennas: AntennaRow[]; feeders: FeederRow[] },
  height: number,
  context: Context,
): Equipment {
  return {
    antennas: each(tables.antennas, ANTENNA, context, (row, name) => antennasOf(row, name, height, context)).flat(),
    feeders: each(tables.feeders, FEEDER, context, (row, name) => feederOf(row, name, height, context)),
  };
}
