import { text, type Language } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { writeModel } from '../cells/write-model.ts';
import { NET_TABLES } from './tables.ts';

const LIVE = text('live', 'sobrecarga');
const HALF_LIVE = text('live on half', 'sobrecarga na metade');
const WIND = text('wind', 'vento');
const HEAT = text('heat', 'calor');
const EAST = text('east', 'leste');
const [HOT_LIVE, COLD_LIVE, HOT_WIND] = [
  text('live, hot', 'sobrecarga com calor'),
  text('live, cold', 'sobrecarga com frio'),
  text('wind, hot', 'vento com calor'),
];

const OUTLINE = [
  [-24, -10],
  [-14, -20],
  [14, -20],
  [24, -10],
  [24, 10],
  [14, 20],
  [-14, 20],
  [-24, 10],
];

/** An octagonal roof of 48 × 40 m, with cables 2 m apart. */
export const startingNet = (language: Language): (number | string)[][] =>
  writeModel(
    NET_TABLES,
    {
      settings: { keys: { language } },
      outline: { columns: { id: '', x: 'm', y: 'm' }, rows: OUTLINE.map((corner, n) => ['ABCDEFGH'[n], ...corner]) },
      cables: {
        columns: {
          direction: '',
          span: 'm',
          sag: 'm',
          spacing: 'm',
          EA: 'kN',
          mass: 'kg/m',
          breakingLoad: 'kN',
          prestress: 'kN',
        },
        rows: [
          ['x', 48, 4, 2, 60000, 3.2, 570, ''],
          ['y', 40, -3, 2, 60000, 3.2, 570, 100],
        ],
      },
      zones: {
        columns: { id: '', x: 'm', y: 'm' },
        rows: [
          [EAST, 0, -20],
          [EAST, 24, -20],
          [EAST, 24, 20],
          [EAST, 0, 20],
        ],
      },
      areaLoads: {
        columns: { case: '', on: '', weight: 'kN/m2', suction: 'kN/m2' },
        rows: [
          ['', '', 0.25],
          [LIVE, '', 0.25],
          [HALF_LIVE, EAST, 0.25],
          [WIND, '', '', 0.9],
        ],
      },
      temperatures: { columns: { case: '', on: '', change: '°C' }, rows: [[HEAT, 'cables', 15]] },
      combinations: {
        columns: { name: '', case: '', factor: '' },
        rows: [
          [HOT_LIVE, LIVE, 1],
          [HOT_LIVE, HEAT, 1],
          [COLD_LIVE, LIVE, 1],
          [COLD_LIVE, HEAT, -1],
          [HOT_WIND, WORDS.permanent, 0.9],
          [HOT_WIND, WIND, 1],
          [HOT_WIND, HEAT, 1],
        ],
      },
    },
    language,
  );
