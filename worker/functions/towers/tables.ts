/** The tables of a tower's model. Every tower function takes all of them. */
import { optional, required, withDefault, type Field } from '../cells/field.ts';
import { choice, flag, identifier, notNegative, positive } from '../cells/kinds.ts';
import { languageKey, type Model } from '../cells/model.ts';
import { columnTable, keyTable } from '../cells/tables.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { combinationsTable } from '../check/combinations.ts';
import { criteriaTable, limitsTable } from '../check/criteria.ts';
import { antennasTable, CA, dragCoefficient, feedersTable } from '../check/equipment.ts';
import { siteTable } from '../check/site.ts';
import { change, components, gravity, loadCase, plane } from '../structures/fields.ts';
import { GUY_FIELDS, massOrWeight, steelExpansion } from './guy-fields.ts';
import { latticeTable } from './lattice-table.ts';

const spring = (axis: string): Field<number> =>
  withDefault(
    word(`spring r${axis}`, `mola r${axis}`),
    notNegative('N m/rad'),
    0,
    text(`The base's stiffness about ${axis}.`, `A rigidez da base em torno de ${axis}.`),
  );

const settings = keyTable(WORDS.settings, text('What holds for the whole tower.', 'O que vale para toda a torre.'), {
  base: optional(
    word('base'),
    choice({ fixed: WORDS.fixed, pinned: WORDS.pinned, ball: WORDS.ball }),
    text(
      'Pinned holds the twist, and is the default. A lattice with no guys is fixed by default.',
      'Rotulada impede a torção, e é o padrão. Uma treliça sem estais é engastada por padrão.',
    ),
  ),
  springRx: spring('x'),
  springRy: spring('y'),
  springRz: spring('z'),
  plane,
  ground: withDefault(
    WORDS.ground,
    flag,
    false,
    text('Slack guys rest on level ground.', 'Estais frouxos se apoiam no solo plano.'),
  ),
  gravity,
  expansion: { ...steelExpansion, help: text("The shaft's thermal expansion.", 'A dilatação térmica do fuste.') },
  language: languageKey,
});

const bending = (axis: string): Field<number | undefined> =>
  optional(
    word(`EI${axis}`),
    positive('N m2'),
    text(`Bending stiffness about ${axis}.`, `Rigidez à flexão em torno de ${axis}.`),
  );

export const SECTION_FIELDS = {
  top: required(
    WORDS.top,
    positive('m'),
    text('The height where the section ends.', 'A altura em que a seção termina.'),
  ),
  EA: required(word('EA'), positive('N'), text('Axial stiffness.', 'Rigidez axial.')),
  EI: optional(
    word('EI'),
    positive('N m2'),
    text('Bending stiffness, the same about both axes.', 'Rigidez à flexão, igual nos dois eixos.'),
  ),
  EIx: bending('x'),
  EIy: bending('y'),
  GJ: required(word('GJ'), positive('N m2'), text('Torsional stiffness.', 'Rigidez à torção.')),
  GAs: optional(
    word('GAs'),
    positive('N'),
    text('Shear stiffness. Blank: no shear strain.', 'Rigidez ao cisalhamento. Vazio: sem distorção.'),
  ),
  ...massOrWeight,
  polarInertia: withDefault(
    word('polar inertia', 'inércia polar'),
    notNegative('kg m2/m'),
    0,
    text(
      'Rotary inertia about the axis. Blank: no modes of twist.',
      'Inércia de rotação em torno do eixo. Vazio: sem modos de torção.',
    ),
  ),
  width: optional(
    word('width', 'largura'),
    positive('m'),
    text('For the wind: the exposed area of a metre.', 'Para o vento: a área exposta de um metro.'),
  ),
  Ca: optional(
    CA,
    dragCoefficient,
    text('The drag coefficient on that width.', 'O coeficiente de arrasto nessa largura.'),
  ),
};

const LOADED = {
  case: loadCase,
  on: required(WORDS.on, identifier, text("mast, guys, or a guy's id.", 'mastro, estais, ou o id de um estai.')),
};

const ALONG = text(
  "A height on the mast, or a length from a guy's top.",
  'Uma altura no mastro, ou um comprimento desde o topo de um estai.',
);

export const TOWER_TABLES = {
  settings,
  sections: columnTable(
    WORDS.sections,
    text('The shaft as a beam, from the base up.', 'O fuste como viga, da base para cima.'),
    SECTION_FIELDS,
  ),
  lattice: latticeTable,
  guys: columnTable(WORDS.guys, text('Exact elastic cables.', 'Cabos elásticos exatos.'), GUY_FIELDS),
  pointLoads: columnTable(WORDS.pointLoads, text('They keep their direction.', 'Mantêm sua direção.'), {
    ...LOADED,
    at: required(WORDS.at, positive('m'), ALONG),
    ...components('N', 'Fx', 'Fy', 'Fz'),
    ...components('N m', 'Mx', 'My', 'Mz'),
  }),
  lineLoads: columnTable(WORDS.lineLoads, text('Per undeformed metre.', 'Por metro indeformado.'), {
    ...LOADED,
    from: withDefault(WORDS.from, notNegative('m'), 0, ALONG),
    to: optional(WORDS.to, positive('m'), text('Blank: to the end.', 'Vazio: até o fim.')),
    ...components('N/m', 'qx', 'qy', 'qz'),
  }),
  temperatures: columnTable(
    WORDS.temperatures,
    text(
      'From the temperature at which lengths and pretensions are given.',
      'A partir da temperatura em que comprimentos e pré-tensões são dados.',
    ),
    {
      ...LOADED,
      change,
    },
  ),
  site: siteTable,
  antennas: antennasTable,
  feeders: feedersTable,
  combinations: combinationsTable,
  limits: limitsTable,
  criteria: criteriaTable,
};

export type TowerModel = Model<typeof TOWER_TABLES>;
