/** NBR 6123's tables, spilled from the data that the functions compute with. */
import type { Evidence } from '../../solver/standards/evidence.ts';
import {
  CABLE_DRAGS,
  LENGTH_FACTORS,
  PLANE_LATTICE,
  ROUND_BAR_STEPS,
  SHIELDING,
} from '../../solver/standards/nbr6123-drag.ts';
import {
  ANNEX_A,
  CATEGORIES,
  CLASS_TIMES,
  GROUP_FACTORS,
  profile,
  TERRAIN,
} from '../../solver/standards/nbr6123-speed.ts';
import type { Edition } from '../../solver/standards/nbr6123-speed.ts';
import { column, type Column, type ResultCell } from '../cells/results.ts';
import { text, word, type Word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { CLASS, WIND_FIELDS } from './wind-fields.ts';

export interface StandardTable {
  readonly word: Word;
  /** In each edition for which it was transcribed. */
  readonly clauses: Partial<Record<Edition, string>>;
  readonly evidence: Evidence;
  readonly columns: readonly Column[];
  /** Whether the editions have different rows. */
  readonly differs?: true;
  rows(year: Edition): ResultCell[][];
}

const CATEGORY = column(WIND_FIELDS.category.word);
const SOLIDITY = column(text('solidity', 'índice de área exposta'));
const COVERS = column(text('covers', 'abrange'));
const inBothEditions = (clause: string): Record<Edition, string> => ({ 1988: clause, 2023: clause });
const named = (...names: string[]): Column[] => names.map((name) => column(name));

const TERRAINS = [
  text('open water, or smooth ground for over 5 km', 'águas abertas, ou terreno liso por mais de 5 km'),
  text('level open country, with few obstacles', 'campo aberto e plano, com poucos obstáculos'),
  text('hedges, walls and scattered low buildings', 'sebes, muros e edificações baixas e esparsas'),
  text('woodland, industrial or built-up areas', 'bosques, zonas industriais ou urbanizadas'),
  text('centres of large cities, tall forest', 'centros de grandes cidades, florestas altas'),
];

const RESCUE = text(
  'needed for safety or rescue after a storm',
  'necessárias à segurança ou ao socorro após uma tempestade',
);
const HOMES = text('homes, hotels, commerce and industry', 'residências, hotéis, comércio e indústria');
const TEMPORARY = text('temporary, or being built', 'temporárias, ou em construção');
const GROUPS = {
  1988: [
    RESCUE,
    HOMES,
    text('little occupied: stores, silos, farms', 'pouco ocupadas: depósitos, silos, construções rurais'),
    text('cladding', 'vedações'),
    TEMPORARY,
  ],
  2023: [
    RESCUE,
    text('crowds', 'aglomeração de pessoas'),
    HOMES,
    text('unoccupied, with nobody near', 'sem ocupação, nem pessoas por perto'),
    TEMPORARY,
  ],
};

const SURFACES = {
  smooth: text('smooth wire', 'fio liso'),
  galvanised: text('galvanised wire', 'fio galvanizado'),
  fine: text('fine strand', 'cabo de fios finos'),
  thick: text('strand', 'cordoalha'),
};

/** 9.3: the mode's exponent γ, and the damping ratio. */
const STRUCTURES = [
  [text('concrete frame', 'pórtico de concreto'), 1.2, 0.02],
  [text('concrete building with shear walls', 'edifício de concreto com paredes estruturais'), 1.6, 0.015],
  [text('tapering concrete tower', 'torre de concreto de seção variável'), 2.7, 0.015],
  [text('uniform concrete tower', 'torre de concreto de seção uniforme'), 1.7, 0.01],
  [text('welded steel building', 'edifício de aço soldado'), 1.2, 0.01],
  [text('uniform steel tower', 'torre de aço de seção uniforme'), 1.7, 0.008],
  [text('timber', 'madeira'), '', 0.03],
] as const;

const profiles = (times: readonly (readonly [ResultCell, number])[]): ResultCell[][] =>
  CATEGORIES.flatMap((category) =>
    times.map(([label, time]) => {
      const { b, p, Fr } = profile(category, time);
      return [category, label, b, p, Fr];
    }),
  );

export const TABLES = {
  terrain: {
    word: word('terrain', 'terreno', 'categories', 'categorias'),
    clauses: inBothEditions('5.3.1, 5.5'),
    evidence: 'two-source',
    columns: [CATEGORY, column('zg', 'm'), column('z0', 'm'), COVERS],
    rows: () => CATEGORIES.map((category, i) => [category, TERRAIN[category].zg, TERRAIN[category].z0, TERRAINS[i]]),
  },
  classes: {
    word: word('classes'),
    clauses: inBothEditions('5.3.2'),
    evidence: 'two-source',
    columns: [column(CLASS), column(text('up to', 'até'), 'm'), column('t', 's')],
    rows: () => Object.entries(CLASS_TIMES).map(([name, time], i) => [name, [20, 50, ''][i], time]),
  },
  S2: {
    word: word('S2'),
    clauses: inBothEditions('5.3.3'),
    evidence: 'two-source',
    columns: [CATEGORY, column(CLASS), ...named('b', 'p', 'Fr')],
    rows: () => profiles(Object.entries(CLASS_TIMES)),
  },
  annex: {
    word: word('annex A', 'anexo A'),
    clauses: inBothEditions('A'),
    evidence: 'two-source',
    columns: [CATEGORY, column('t', 's'), ...named('b', 'p', 'Fr')],
    rows: () => profiles(ANNEX_A.times.map((time) => [time, time])),
  },
  S3: {
    word: word('S3', 'S3', 'groups', 'grupos'),
    clauses: inBothEditions('5.4'),
    evidence: 'two-source',
    columns: [column(WIND_FIELDS.group.word), column('S3'), COVERS],
    differs: true,
    rows: (year) => GROUP_FACTORS[year].map((S3, i) => [i + 1, S3, GROUPS[year][i]]),
  },
  roundBars: {
    word: word('round bars', 'barras circulares'),
    clauses: { 2023: '8.1.2' },
    evidence: 'two-source',
    columns: [column(text('from Re', 'a partir de Re')), column('Ca')],
    rows: () => ROUND_BAR_STEPS.map((step) => [...step]),
  },
  K: {
    word: word('K', 'K', 'length factor'),
    clauses: { 2023: '8.1.3' },
    evidence: 'two-source',
    columns: [
      column('l/c'),
      column(text('round, subcritical', 'circular, subcrítico')),
      column(text('round, supercritical', 'circular, supercrítico')),
      column(text('flat-sided', 'faces planas')),
    ],
    rows: () => {
      const { ratios, subcritical, supercritical, flat } = LENGTH_FACTORS;
      return ratios.map((ratio, i) => [ratio, subcritical[i], supercritical[i], flat[i]]);
    },
  },
  cables: {
    word: word('cables', 'cabos', 'wires', 'fios'),
    clauses: { 2023: '8.2' },
    evidence: 'one-source',
    columns: [column(WORDS.kind), ...named('Re1', 'Ca1', 'Re2', 'Ca2')],
    rows: () =>
      Object.entries(CABLE_DRAGS).map(([key, { Re, Ca }]) => [
        SURFACES[key as keyof typeof SURFACES],
        Re[0],
        Ca[0],
        Re[1],
        Ca[1],
      ]),
  },
  lattice: {
    word: word('plane lattice', 'treliça plana'),
    clauses: { 1988: '7.5', 2023: '8.3' },
    evidence: 'two-source',
    columns: [SOLIDITY, column('Ca')],
    rows: () => PLANE_LATTICE.solidity.map((solidity, i) => [solidity, PLANE_LATTICE.Ca[i]]),
  },
  shielding: {
    word: word('shielding', 'proteção'),
    clauses: { 1988: '7.6', 2023: '8.4' },
    evidence: 'two-source',
    columns: [column('e/h'), column(text('eta from solidity 0.6', 'eta a partir do índice 0.6'))],
    rows: () => SHIELDING.spacing.map((spacing, i) => [spacing, SHIELDING.eta[i]]),
  },
  dynamic: {
    word: word('dynamic', 'dinâmica'),
    clauses: inBothEditions('9.2'),
    evidence: 'two-source',
    columns: [CATEGORY, ...named('b', 'p')],
    rows: () => CATEGORIES.map((category) => [category, profile(category, 600).b, profile(category, 600).p]),
  },
  structures: {
    word: word('structures', 'estruturas', 'damping', 'amortecimento'),
    clauses: { 2023: '9.3' },
    evidence: 'one-source',
    columns: [
      column(WORDS.kind),
      column(text('gamma', 'gama')),
      column(text('damping ratio', 'taxa de amortecimento')),
    ],
    rows: () => STRUCTURES.map((row) => [...row]),
  },
} satisfies Record<string, StandardTable>;
