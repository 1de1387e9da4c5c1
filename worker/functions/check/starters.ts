/** Two towers that pass the check as they stand. Their data are typical, and of no real tower. */
import { text, type Language } from '../cells/text.ts';
import { writeModel } from '../cells/write-model.ts';
import { TOWER_TABLES } from '../towers/tables.ts';

type Cells = (number | string)[][];

const SITE = {
  keys: {
    V0: [35, 'm/s'],
    category: 'III',
    topography: 'flat',
    edition: '2023',
    group: 1,
    referenceTemperature: [20, '°C'],
    minTemperature: [5, '°C'],
    maxTemperature: [40, '°C'],
  },
} as const;

const CRITERIA = { keys: { service: 'frequent', boltPitch: 3.5, boltEnd: 1.75 } };

const LIMITS = {
  columns: { on: '', tilt: 'deg', twist: 'deg' },
  rows: [
    [text('antennas', 'antenas'), 1, 1],
    [text('dish', 'parábola'), 0.5, 0.5],
  ],
};

const ANTENNA_COLUMNS = { id: '', z: 'm', azimuth: 'deg', offset: 'm', area: 'm2', Ca: '', mass: 'kg', state: '' };

const feeders = (
  top: number,
  proposedTop: number,
): { columns: Record<string, string>; rows: (number | string | { en: string; pt: string })[][] } => ({
  columns: { id: '', to: 'm', count: '', width: 'mm', Ca: '', mass: 'kg/m', state: '' },
  rows: [
    [text('ladder', 'escada'), top, 1, 50, 2, 5, 'existing'],
    [text('cables', 'cabos'), top - 2, 4, 16, 1.2, 0.3, 'existing'],
    [text('new cables', 'cabos novos'), proposedTop, 3, 16, 1.2, 0.3, 'proposed'],
  ],
});

const bolts = (count: number, size: string): string => `${count} x ${size}" A325`;

export const guyedModel = (language: Language): Cells =>
  writeModel(
    TOWER_TABLES,
    {
      settings: { keys: { base: 'pinned', language } },
      site: SITE,
      lattice: {
        columns: {
          top: 'm',
          shape: '',
          width: 'm',
          panel: 'm',
          bracing: '',
          leg: '',
          diagonal: '',
          horizontal: '',
          steel: '',
          bolts: '',
          legBolts: '',
        },
        rows: [
          [28, 'triangular', 0.8, 1, 'single', 'L 60x5', 'L 32x3', 'L 32x3', 'A36', bolts(2, '3/8'), bolts(6, '1/2')],
          [60, 'triangular', 0.8, 1, 'single', 'L 60x5', 'L 38x3', 'L 32x3', 'A36', bolts(2, '3/8'), bolts(6, '1/2')],
        ],
      },
      guys: {
        columns: {
          id: '',
          z: 'm',
          arm: 'm',
          torsionArm: 'm',
          azimuth: 'deg',
          radius: 'm',
          strand: '',
          pretensionShare: '%',
        },
        rows: [
          ['A', 14, 0.46, '', '0 120 240', 40, 'EHS 5/16"', 10],
          ['B', 28, 0.46, '', '0 120 240', 40, 'EHS 5/16"', 10],
          ['C', 42, 0.46, '', '0 120 240', 40, 'EHS 3/8"', 10],
          ['D', 55, '', 1, '0 120 240', 40, 'EHS 5/16"', 10],
        ],
      },
      antennas: {
        columns: ANTENNA_COLUMNS,
        rows: [
          [text('panels', 'painéis'), 58, '0 120 240', 0.8, 0.6, 1.2, 40, 'existing'],
          [text('dish', 'parábola'), 46, 60, 0.8, 0.64, 1.4, 45, 'existing'],
          [text('new panels', 'painéis novos'), 52, '60 180 300', 0.8, 0.6, 1.2, 40, 'proposed'],
        ],
      },
      feeders: feeders(60, 52),
      limits: LIMITS,
      criteria: CRITERIA,
    },
    language,
  );

export const selfSupportingModel = (language: Language): Cells =>
  writeModel(
    TOWER_TABLES,
    {
      settings: { keys: { base: 'fixed', language } },
      site: SITE,
      lattice: {
        columns: {
          top: 'm',
          shape: '',
          width: 'm',
          topWidth: 'm',
          panel: 'm',
          bracing: '',
          leg: '',
          diagonal: '',
          horizontal: '',
          steel: '',
          braceSteel: '',
          bolts: '',
          legBolts: '',
        },
        rows: [
          [
            12,
            'square',
            4.2,
            3.12,
            2,
            'K',
            'L 120x10',
            'L 65x5',
            'L 90x6',
            'A572-50',
            'A36',
            bolts(3, '5/8'),
            bolts(10, '3/4'),
          ],
          [
            24,
            'square',
            3.12,
            2.04,
            2,
            'K',
            'L 100x10',
            'L 60x4',
            'L 65x5',
            'A572-50',
            'A36',
            bolts(2, '5/8'),
            bolts(8, '3/4'),
          ],
          [
            30,
            'square',
            2.04,
            1.5,
            1.5,
            'X',
            'L 90x7',
            'L 55x4',
            'L 45x4',
            'A572-50',
            'A36',
            bolts(2, '1/2'),
            bolts(8, '5/8'),
          ],
          [
            42,
            'square',
            1.5,
            '',
            1.5,
            'single',
            'L 75x6',
            'L 55x5',
            'L 40x4',
            'A572-50',
            'A36',
            bolts(2, '1/2'),
            bolts(6, '5/8'),
          ],
        ],
      },
      antennas: {
        columns: ANTENNA_COLUMNS,
        rows: [
          [text('panels', 'painéis'), 40.5, '0 120 240', 1.4, 0.9, 1.2, 60, 'existing'],
          [text('dish', 'parábola'), 33, 45, 1.2, 1.13, 1.4, 70, 'existing'],
          [text('new panels', 'painéis novos'), 37.5, '60 180 300', 1.4, 0.9, 1.2, 60, 'proposed'],
        ],
      },
      feeders: feeders(42, 37.5),
      limits: LIMITS,
      criteria: CRITERIA,
    },
    language,
  );
