/** The model's `antennas` and `feeders` tables. */
import { FLAT_BAR_DRAG } from '../../solver/standards/nbr6123-drag.ts';
import { optional, required, withDefault } from '../cells/field.ts';
import { azimuth, choice, identifier, integer, listOf, notNegative, positive, quantity } from '../cells/kinds.ts';
import { columnTable, type Row } from '../cells/tables.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';

export const STATES = {
  existing: word('existing', 'existente'),
  proposed: word('proposed', 'proposta', 'proposto', 'new', 'nova', 'novo'),
  removed: word('removed', 'retirada', 'retirado', 'remove', 'retirar', 'removida'),
};

export const ANTENNA = word('antenna', 'antena');
export const FEEDER = word('feeder', 'linha');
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
      'O coeficiente de arrasto. Vazio: 2, como de uma barra de faces planas.',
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
    text('From the side. Blank: the same as the front.', 'De lado. Vazio: igual à de frente.'),
  ),
  mass: optional(WORDS.mass, positive('kg'), text('Of one antenna with its mount.', 'De uma antena com seu suporte.')),
  weight: optional(WORDS.weight, positive('N'), text('In place of the mass.', 'Em lugar da massa.')),
};

const FEEDER_FIELDS = {
  ...MOUNTED,
  from: withDefault(WORDS.from, notNegative('m'), 0, text('The height where it starts.', 'A altura em que começa.')),
  to: optional(
    WORDS.to,
    positive('m'),
    text('The height where it ends. Blank: the top.', 'A altura em que termina. Vazio: o topo.'),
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
  weight: optional(WORDS.weight, positive('N/m'), text('In place of the mass.', 'Em lugar da massa.')),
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

export type AntennaRow = Row<typeof ANTENNA_FIELDS>;
export type FeederRow = Row<typeof FEEDER_FIELDS>;
