import { text, type Language } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { writeModel } from '../cells/write-model.ts';
import { TOWER_TABLES } from './tables.ts';

const STORM = text('storm', 'tormenta');

/** A 60 m guyed mast by its stiffnesses, with loads that are typed and not taken from a standard. */
export const startingMast = (language: Language): (number | string)[][] =>
  writeModel(
    TOWER_TABLES,
    {
      settings: { keys: { base: 'pinned', language } },
      sections: {
        columns: { top: 'm', EA: 'kN', EI: 'kN m2', GJ: 'kN m2', GAs: 'kN', mass: 'kg/m' },
        rows: [[60, 275_000, 16_500, 600, 10_000, 28]],
      },
      guys: {
        columns: { id: '', z: 'm', arm: 'm', azimuth: 'deg', radius: 'm', EA: 'kN', mass: 'kg/m', pretension: 'kN' },
        rows: [14, 28, 42, 56].map((z, level) => [
          'ABCD'[level],
          z,
          0.35,
          '0 120 240',
          level < 2 ? 24 : 42,
          6900,
          0.305,
          5,
        ]),
      },
      pointLoads: {
        columns: { case: '', on: '', at: 'm', Fx: 'kN', Fz: 'kN', Mz: 'kN m', notes: '' },
        rows: [
          ['', WORDS.mast, 58, '', -2, '', text('antennas and their mounts', 'antenas e suportes')],
          [STORM, WORDS.mast, 58, 3, '', 0.6, text('drag on the antennas', 'arrasto nas antenas')],
        ],
      },
      lineLoads: {
        columns: { case: '', on: '', qx: 'N/m' },
        rows: [
          [STORM, WORDS.mast, 450],
          [STORM, WORDS.guys, 10],
        ],
      },
    },
    language,
  );
