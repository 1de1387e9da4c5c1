/** The columns of the table `guys`. */
import { optional, required, withDefault, type Field } from '../cells/field.ts';
import { azimuth, expansion, identifier, listOf, positive, quantity, share } from '../cells/kinds.ts';
import { text, word, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { strandName } from '../standards/kinds.ts';

export const steelExpansion = withDefault(
  WORDS.expansion,
  expansion,
  1.2e-5,
  text('Thermal expansion.', 'Dilatação térmica.'),
);

export const massOrWeight = {
  mass: optional(WORDS.mass, positive('kg/m'), text('Per metre.', 'Por metro.')),
  weight: optional(WORDS.weight, positive('N/m'), text('In place of the mass.', 'Em lugar da massa.')),
};

const coordinate = (en: string, pt: string, help: Text, ...synonyms: string[]): Field<number | undefined> =>
  optional(word(en, pt, ...synonyms), quantity('m'), help);
const OFFSET = text(
  'The rigid offset of its top from the axis.',
  'O afastamento rígido de seu topo em relação ao eixo.',
);
const anchor = (axis: string, help: Text): Field<number | undefined> =>
  coordinate(
    `anchor ${axis}`,
    `ancoragem ${axis}`,
    help,
    `${axis} ancoragem`,
    `${axis} da ancoragem`,
    `âncora ${axis}`,
  );
const ANCHOR = text('In place of azimuth and radius.', 'Em lugar de azimute e raio.');

export const GUY_FIELDS = {
  id: required(WORDS.id, identifier, text('Its name.', 'Seu nome.')),
  z: required(
    word('z', 'z', 'height', 'altura', 'cota'),
    positive('m'),
    text('The height of its top.', 'A altura de seu topo.'),
  ),
  x: coordinate('x', 'x', OFFSET),
  y: coordinate('y', 'y', OFFSET),
  arm: optional(
    WORDS.arm,
    positive('m'),
    text('That offset, along the azimuth.', 'Esse afastamento, na direção do azimute.'),
  ),
  torsionArm: optional(
    word('torsion arm', 'braço de torção', 'antitorção', 'dispositivo antitorção'),
    positive('m'),
    text(
      'From the axis to the tips of a star, midway between the azimuths. Each anchor then has two guys, a and b.',
      'Do eixo às pontas de uma estrela, a meio caminho entre os azimutes. Cada ancoragem recebe então dois estais, a e b.',
    ),
  ),
  azimuth: optional(
    WORDS.azimuth,
    listOf(azimuth),
    text(
      'Of its anchor. Several, as in 0 120 240, make a guy each.',
      'De sua ancoragem. Vários, como em 0 120 240, geram um estai cada.',
    ),
  ),
  radius: optional(WORDS.radius, positive('m'), text('From the axis to the anchor.', 'Do eixo à ancoragem.')),
  anchorX: anchor('x', ANCHOR),
  anchorY: anchor('y', ANCHOR),
  anchorZ: anchor('z', text("From the level of the mast's base.", 'A partir do nível da base do mastro.')),
  strand: optional(
    WORDS.strand,
    strandName,
    text(
      'From the catalogue. Other columns overrule its figures.',
      'Do catálogo. As outras colunas prevalecem sobre seus dados.',
    ),
  ),
  EA: optional(word('EA'), positive('N'), text('Axial stiffness.', 'Rigidez axial.')),
  ...massOrWeight,
  diameter: optional(
    word('diameter', 'diâmetro'),
    quantity('m', { above: 0, max: 0.5 }),
    text('For the wind.', 'Para o vento.'),
  ),
  breakingLoad: optional(
    word('breaking load', 'carga de ruptura', 'ruptura'),
    positive('N'),
    text('For checks and shares.', 'Para verificações e frações.'),
  ),
  length: optional(WORDS.length, positive('m'), text('Unstretched.', 'Indeformado.')),
  pretension: optional(
    WORDS.pretension,
    positive('N'),
    text(
      'At the anchor, in still air, with the mast held plumb.',
      'Na ancoragem, sem vento, com o mastro mantido a prumo.',
    ),
  ),
  pretensionShare: optional(
    word(
      'pretension share',
      'fração de pré-tensão',
      'pré-tensão relativa',
      'fração de protensão',
      'taxa de pré-tensão',
    ),
    share,
    text(
      'Of the breaking load: 0.1, 10% and 10 all mean a tenth.',
      'Da carga de ruptura: 0,1, 10% e 10 valem um décimo.',
    ),
  ),
  exponent: optional(
    WORDS.exponent,
    quantity('', { min: 0.1, max: 10 }),
    text('ν in strain = (T/EA)^ν.', 'ν em deformação = (T/EA)^ν.'),
  ),
  expansion: steelExpansion,
};
