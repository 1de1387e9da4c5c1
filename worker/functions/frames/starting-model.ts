import { text, type Language } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { writeModel } from '../cells/write-model.ts';
import { FRAME_TABLES } from './tables.ts';

const POST = text('post', 'poste');
const HEAD = text('head', 'cabeça');
const BOOM = text('boom', 'lança');
const [LIFT, WIND] = [text('lift', 'içamento'), text('wind', 'vento')];

/** A stayed post with a boom, which has a member of every kind. */
export const startingFrame = (language: Language): (number | string)[][] =>
  writeModel(
    FRAME_TABLES,
    {
      settings: { keys: { language } },
      nodes: {
        columns: { id: '', x: 'm', y: 'm', z: 'm', support: '', mass: 'kg' },
        rows: [
          [1, 0, 0, 0, 'fixed'],
          [2, 0, 0, 6],
          [3, 0, 0, 9],
          [4, 4, 0, 6, '', 50],
          [5, -7, 5, 0, 'pinned'],
          [6, -7, -5, 0, 'pinned'],
          [7, 8, 0, 0, 'pinned'],
        ],
      },
      members: {
        columns: { id: '', from: '', to: '', kind: '', section: '', strand: '', pretension: 'kN' },
        rows: [
          [POST, 1, 2, 'beam', text('tube 168.3x7.1', 'tubo 168.3x7.1')],
          [HEAD, 2, 3, 'beam', text('tube 168.3x7.1', 'tubo 168.3x7.1')],
          [BOOM, 2, 4, 'beam', text('tube 114.3x6', 'tubo 114.3x6')],
          [WORDS.tie, 3, 4, 'tie', text('round 16', 'redonda 16')],
          [text('stay N', 'estai N'), 3, 5, 'cable', '', 'EHS 3/8"', 5],
          [text('stay S', 'estai S'), 3, 6, 'cable', '', 'EHS 3/8"', 5],
          [text('strut', 'escora'), 2, 7, 'bar', text('tube 114.3x6', 'tubo 114.3x6')],
        ],
      },
      pointLoads: {
        columns: { case: '', on: '', Fx: 'kN', Fy: 'kN', Fz: 'kN' },
        rows: [
          [LIFT, 4, 0, 0, -10],
          [WIND, 4, 0, 0.3, 0],
        ],
      },
      lineLoads: { columns: { case: '', on: '', qy: 'kN/m' }, rows: [POST, HEAD, BOOM].map((on) => [WIND, on, 0.15]) },
      temperatures: { columns: { case: '', on: '', change: '°C' }, rows: [[text('heat', 'calor'), WORDS.members, 25]] },
    },
    language,
  );
