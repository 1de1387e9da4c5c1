/** The tables of a roof's model. */
import { optional, required, withDefault, type CellKind } from '../cells/field.ts';
import { caseName, choice, expansion, identifier, notNegative, positive, quantity } from '../cells/kinds.ts';
import { languageKey, type Model } from '../cells/model.ts';
import { columnTable, keyTable } from '../cells/tables.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { refuse } from '../errors.ts';
import { change, components, gravity, loadCase } from '../structures/fields.ts';
import { strandName } from '../standards/kinds.ts';

export const NET_WORDS = {
  cables: word('cables', 'cabos'),
  direction: word('direction', 'direção'),
  prestress: word('prestress', 'protensão', 'pretension', 'pré-tensão'),
  prestressPerWidth: word('prestress per width', 'protensão por largura', 'pretension per width'),
  roof: word('roof', 'cobertura'),
  edge: word('edge', 'borda'),
  slack: word('slack', 'frouxo', 'frouxos'),
} as const;

const metres = quantity('m', { min: -1e7, max: 1e7 });
const pressure = quantity('N/m2');
const AXIS_WORDS = { x: word('x'), y: word('y') };

const nonZero: CellKind<number> = {
  type: 'number',
  unit: '',
  read: (cell, reading) =>
    quantity('', { min: -100, max: 100 }).read(cell, reading) ||
    refuse('bad-input', text('must not be 0. Leave the row out.', 'não pode ser 0. Omita a linha.')),
};

const corner = {
  x: required(word('x'), metres, text('East.', 'Para leste.')),
  y: required(word('y'), metres, text('North.', 'Para norte.')),
};

export const NET_TABLES = {
  settings: keyTable(WORDS.settings, text('What holds for the whole roof.', 'O que vale para toda a cobertura.'), {
    saddleX: withDefault(
      word('saddle x', 'sela x'),
      metres,
      0,
      text('Where the surface is level, and z is 0.', 'Onde a superfície é horizontal, e z é 0.'),
    ),
    saddleY: withDefault(word('saddle y', 'sela y'), metres, 0, text('The same, in y.', 'O mesmo, em y.')),
    gravity,
    language: languageKey,
  }),

  outline: columnTable(
    word('outline', 'contorno'),
    text('The corners of the rigid edge in plan, in order.', 'Os vértices da borda rígida em planta, em ordem.'),
    { id: required(WORDS.id, identifier, text("The corner's name.", 'O nome do vértice.')), ...corner },
  ),

  cables: columnTable(
    NET_WORDS.cables,
    text('Two rows: the cables along x, and those along y.', 'Duas linhas: os cabos segundo x, e os segundo y.'),
    {
      direction: required(NET_WORDS.direction, choice(AXIS_WORDS), text('x or y.', 'x ou y.')),
      curvature: optional(
        word('curvature', 'curvatura'),
        quantity('1/m', { min: -1e3, max: 1e3 }),
        text(
          'z″: positive where they hang, negative where they arch.',
          'z″: positiva se pendem, negativa se arqueiam.',
        ),
      ),
      sag: optional(
        WORDS.sag,
        metres,
        text(
          'Over the span, in place of the curvature; negative where they arch.',
          'No vão, em lugar da curvatura; negativa se arqueiam.',
        ),
      ),
      span: optional(word('span', 'vão'), positive('m'), text('Goes with the sag.', 'Acompanha a flecha.')),
      spacing: required(
        word('spacing', 'espaçamento'),
        quantity('m', { min: 1e-4, max: 1e4 }),
        text('Between the real cables, in plan.', 'Entre os cabos reais, em planta.'),
      ),
      grid: optional(
        word('grid', 'malha'),
        quantity('m', { min: 1e-4, max: 1e4 }),
        text(
          'Between the lines that are computed. Blank: the real cables.',
          'Entre as linhas calculadas. Vazio: os cabos reais.',
        ),
      ),
      offset: withDefault(
        word('offset', 'afastamento'),
        metres,
        0,
        text('From the saddle point to one of those lines.', 'Do ponto de sela a uma dessas linhas.'),
      ),
      EA: optional(word('EA'), positive('N'), text('Of one cable.', 'De um cabo.')),
      strand: optional(
        WORDS.strand,
        strandName,
        text('Gives EA, mass and breaking load.', 'Fornece EA, massa e carga de ruptura.'),
      ),
      mass: optional(WORDS.mass, positive('kg/m'), text('Of one cable.', 'De um cabo.')),
      weight: optional(WORDS.weight, positive('N/m'), text('In place of the mass.', 'Em lugar da massa.')),
      breakingLoad: optional(
        word('breaking load', 'carga de ruptura'),
        positive('N'),
        text('Of one cable.', 'De um cabo.'),
      ),
      prestress: optional(
        NET_WORDS.prestress,
        positive('N'),
        text(
          'The horizontal force in one cable, with no load or weight on. One row is enough: the other balances it.',
          'A força horizontal em um cabo, sem carga nem peso. Basta uma linha: a outra a equilibra.',
        ),
      ),
      prestressPerWidth: optional(
        NET_WORDS.prestressPerWidth,
        positive('N/m'),
        text('In place of the prestress.', 'Em lugar da protensão.'),
      ),
      expansion: withDefault(WORDS.expansion, expansion, 1.2e-5, text('Thermal expansion.', 'Dilatação térmica.')),
    },
  ),

  zones: columnTable(
    word('zones', 'zonas', 'regiões'),
    text(
      'Parts of the roof to load: the corners of each, in order.',
      'Partes a carregar: os vértices de cada, em ordem.',
    ),
    {
      id: required(WORDS.id, identifier, text("The zone's name, on each corner.", 'O nome da zona, em cada vértice.')),
      ...corner,
    },
  ),

  areaLoads: columnTable(
    word('area loads', 'cargas de superfície', 'cargas de área', 'surface loads'),
    text('Loads on each square metre of plan.', 'Cargas em cada metro quadrado de planta.'),
    {
      case: loadCase,
      on: optional(WORDS.on, identifier, text('A zone. Blank: the whole roof.', 'Uma zona. Vazio: toda a cobertura.')),
      weight: withDefault(WORDS.weight, notNegative('N/m2'), 0, text('Downwards.', 'Para baixo.')),
      suction: withDefault(
        word('suction', 'sucção'),
        pressure,
        0,
        text(
          'At right angles to the surface, upwards; negative for pressure.',
          'Perpendicular à superfície, para cima; negativa para sobrepressão.',
        ),
      ),
      ...components('N/m2', 'px', 'py', 'pz'),
    },
  ),

  temperatures: columnTable(
    WORDS.temperatures,
    text('Changes from the temperature of prestressing.', 'Variações a partir da temperatura da protensão.'),
    {
      case: loadCase,
      on: withDefault(
        WORDS.on,
        choice({ ...AXIS_WORDS, cables: word('cables', 'cabos', 'roof', 'cobertura') }),
        'cables',
        text('The cables along x, those along y, or all.', 'Os cabos segundo x, os segundo y, ou todos.'),
      ),
      change,
    },
  ),

  movements: columnTable(
    WORDS.movements,
    text('Imposed on the edge, and linear between its corners.', 'Impostos à borda, e lineares entre seus vértices.'),
    {
      case: loadCase,
      on: required(WORDS.on, identifier, text('A corner, or "edge" for all.', 'Um vértice, ou "borda" para todos.')),
      ...components('m', 'ux', 'uy', 'uz'),
    },
  ),

  combinations: columnTable(
    WORDS.combinations,
    text('Cases that act together, a row for each.', 'Casos que atuam juntos, uma linha para cada.'),
    {
      name: required(
        word('name', 'nome', 'id', 'combination', 'combinação'),
        caseName,
        text("The combination's name, on each of its rows.", 'O nome da combinação, em cada uma de suas linhas.'),
      ),
      case: required(
        WORDS.case,
        caseName,
        text(
          'A case. The permanent loads count once unless a row gives their factor.',
          'Um caso. As cargas permanentes contam uma vez, salvo se uma linha der seu fator.',
        ),
      ),
      factor: required(word('factor', 'fator', 'coeficiente'), nonZero, text('Multiplies it.', 'Multiplica-o.')),
    },
  ),
};

export type NetModel = Model<typeof NET_TABLES>;
