/** The tables of a frame's model. */
import { optional, required, withDefault, type CellKind, type Field } from '../cells/field.ts';
import { choice, expansion, identifier, notNegative, positive, quantity } from '../cells/kinds.ts';
import { languageKey, type Model } from '../cells/model.ts';
import { columnTable, keyTable } from '../cells/tables.ts';
import { quote, text, tidy, Vocabulary, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { refuse } from '../errors.ts';
import { sectionName, strandName } from '../standards/kinds.ts';
import { change, components, gravity, loadCase, plane } from '../structures/fields.ts';

export const FREEDOMS = ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'] as const;

export interface Support {
  readonly name: string;
  readonly held: readonly number[];
}

export const SUPPORT_WORDS = { pinned: WORDS.pinned, fixed: WORDS.fixed, free: word('free', 'livre') };
const SUPPORTS = new Vocabulary(SUPPORT_WORDS);
const HELD_BY = { pinned: [0, 1, 2], fixed: [0, 1, 2, 3, 4, 5], free: [] };

/** Words and freedoms add up, so `pinned rz` holds the twist too. `x` stands for `ux`. */
const support: CellKind<Support> = {
  type: 'text',
  choices: SUPPORT_WORDS,
  read(cell) {
    const parts = tidy(String(cell))
      .split(/[\s,;]+/)
      .filter(Boolean);
    const held = parts.flatMap((part) => {
      const known = SUPPORTS.find(part);
      const freedom = FREEDOMS.findIndex((name) => name === part.toLowerCase().padStart(2, 'u'));
      if (known || freedom >= 0) return known ? HELD_BY[known] : freedom;
      const reason = text(
        `${quote(part)} is not a support. Write pinned, fixed, or the held freedoms, such as "uy uz rx".`,
        `${quote(part)} não é um apoio. Escreva rotulada, engastada, ou os graus de liberdade impedidos, como "uy uz rx".`,
      );
      refuse('unknown-name', reason);
    });
    const unique = [...new Set(held)].sort();
    const whole = parts.length === 1 ? SUPPORTS.find(parts[0]) : undefined;
    return { name: whole ?? unique.map((freedom) => FREEDOMS[freedom]).join(' '), held: unique };
  },
};

const onMembers = required(
  WORDS.on,
  identifier,
  text('A member, or "members" for all.', 'Uma barra, ou "barras" para todas.'),
);

export const MEMBER_KINDS = { beam: WORDS.beam, bar: WORDS.bar, tie: WORDS.tie, cable: WORDS.cable };

const bending = (axis: string): Field<number | undefined> =>
  optional(word(`EI${axis}`), positive('N m2'), text(`About the member's ${axis}.`, `Em torno do ${axis} da barra.`));

export const FRAME_TABLES = {
  settings: keyTable(WORDS.settings, text('What holds for the whole frame.', 'O que vale para toda a estrutura.'), {
    plane,
    gravity,
    language: languageKey,
  }),

  nodes: columnTable(
    WORDS.nodes,
    text('Where members meet, and the supports.', 'Onde as barras se encontram, e os apoios.'),
    {
      id: required(WORDS.id, identifier, text("The node's name.", 'O nome do nó.')),
      ...components('m', 'x', 'y', 'z'),
      support: optional(
        WORDS.support,
        support,
        text('pinned, fixed, or held freedoms: uy uz rx.', 'rotulada, engastada, ou graus impedidos: uy uz rx.'),
      ),
      mass: withDefault(WORDS.mass, notNegative('kg'), 0, text('Lumped at the node.', 'Concentrada no nó.')),
    },
  ),

  members: columnTable(WORDS.members, text('What joins the nodes.', 'O que liga os nós.'), {
    id: required(WORDS.id, identifier, text("The member's name.", 'O nome da barra.')),
    from: required(WORDS.from, identifier, text('The node where its x starts.', 'O nó onde seu x começa.')),
    to: required(WORDS.to, identifier, text('The node where it ends.', 'O nó onde ela termina.')),
    kind: required(WORDS.kind, choice(MEMBER_KINDS), text('beam, bar, tie or cable.', 'viga, barra, tirante ou cabo.')),
    section: optional(
      WORDS.section,
      sectionName,
      text(
        'A steel section. It gives the stiffnesses and mass left blank.',
        'Um perfil de aço. Dá as rigidezes e a massa deixadas em branco.',
      ),
    ),
    strand: optional(
      WORDS.strand,
      strandName,
      text('The same, for a tie or a cable.', 'O mesmo, para um tirante ou cabo.'),
    ),
    EA: optional(word('EA'), positive('N'), text('Axial stiffness.', 'Rigidez axial.')),
    EI: optional(
      word('EI'),
      positive('N m2'),
      text('Bending stiffness about both axes.', 'Rigidez à flexão nos dois eixos.'),
    ),
    EIy: bending('y'),
    EIz: bending('z'),
    GJ: optional(word('GJ'), positive('N m2'), text('Torsional stiffness.', 'Rigidez à torção.')),
    GAs: optional(
      word('GAs'),
      positive('N'),
      text('Blank: no shear strain.', 'Vazio: sem deformação por cisalhamento.'),
    ),
    roll: withDefault(
      word('roll', 'giro', 'rotação'),
      { ...quantity('deg', { min: -360, max: 360 }), unitUnderstood: true },
      0,
      text("Turns the member's y towards its z.", 'Gira o y da barra em direção a seu z.'),
    ),
    mass: optional(WORDS.mass, positive('kg/m'), text('Per unstretched metre.', 'Por metro indeformado.')),
    weight: optional(WORDS.weight, positive('N/m'), text('In place of the mass.', 'Em lugar da massa.')),
    length: optional(
      WORDS.length,
      positive('m'),
      text('Unstretched. Blank: the distance between its nodes.', 'Indeformado. Vazio: a distância entre seus nós.'),
    ),
    pretension: optional(
      WORDS.pretension,
      quantity('N'),
      text(
        "In place of the length: the tension at the given coordinates, at a cable's lower end.",
        'Em lugar do comprimento: a tração nas coordenadas dadas, na ponta mais baixa de um cabo.',
      ),
    ),
    exponent: optional(
      WORDS.exponent,
      quantity('', { min: 0.1, max: 10 }),
      text("A cable's ν in strain = (T/EA)^ν.", 'O ν de um cabo em deformação = (T/EA)^ν.'),
    ),
    expansion: withDefault(WORDS.expansion, expansion, 1.2e-5, text('Thermal expansion.', 'Dilatação térmica.')),
  }),

  pointLoads: columnTable(
    WORDS.pointLoads,
    text('Forces and moments, in global axes.', 'Forças e momentos, nos eixos globais.'),
    {
      case: loadCase,
      on: required(WORDS.on, identifier, text('A node; or a cable, with "at".', 'Um nó; ou um cabo, com "posição".')),
      at: optional(
        WORDS.at,
        positive('m'),
        text('Along a cable, from its first node.', 'Ao longo de um cabo, desde seu primeiro nó.'),
      ),
      ...components('N', 'Fx', 'Fy', 'Fz'),
      ...components('N m', 'Mx', 'My', 'Mz'),
    },
  ),

  lineLoads: columnTable(
    WORDS.lineLoads,
    text('Per unstretched metre, in global axes.', 'Por metro indeformado, nos eixos globais.'),
    {
      case: loadCase,
      on: onMembers,
      from: withDefault(
        WORDS.from,
        notNegative('m'),
        0,
        text("From the member's first node.", 'Desde o primeiro nó da barra.'),
      ),
      to: optional(WORDS.to, positive('m'), text('Blank: to its end.', 'Vazio: até seu fim.')),
      ...components('N/m', 'qx', 'qy', 'qz'),
    },
  ),

  temperatures: columnTable(
    WORDS.temperatures,
    text(
      'Changes from the temperature at which lengths are given.',
      'Variações a partir da temperatura em que os comprimentos são dados.',
    ),
    {
      case: loadCase,
      on: onMembers,
      change,
    },
  ),

  movements: columnTable(WORDS.movements, text('Imposed on supports.', 'Impostos aos apoios.'), {
    case: loadCase,
    on: required(WORDS.on, identifier, text('A node with a support.', 'Um nó com apoio.')),
    ...components('m', 'ux', 'uy', 'uz'),
    ...components('rad', 'rx', 'ry', 'rz'),
  }),
};

export type FrameModel = Model<typeof FRAME_TABLES>;
