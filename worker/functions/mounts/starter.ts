import { text, type Language } from '../cells/text.ts';
import { writeModel } from '../cells/write-model.ts';
import { MOUNT_TABLES } from './model.ts';

/** The mount of Santos (2015, appendix A): a 3 m dish on two angles, with neoprene pads. It fails, and the result says so. */
export function mountModel(language: Language): (number | string)[][] {
  return writeModel(
    MOUNT_TABLES,
    {
      settings: {
        keys: {
          notes: text(
            'The mount of Santos (2015). What the thesis does not give is marked as assumed.',
            'O suporte de Santos (2015). O que a dissertação não fornece está marcado como suposto.',
          ),
          language,
          steelDamping: 0.02,
        },
      },
      antenna: { keys: { mass: [250, 'kg'], diameter: [3, 'm'], area: [0.357, 'm2'], drag: 1.2 } },
      arm: {
        keys: {
          section: 'L 50.8x3.2',
          count: 2,
          length: [0.5, 'm'],
          I: [7.9, 'cm4'],
          steel: 'A36',
          detail: 71,
          notes: text('Assumed: the detail category.', 'Suposta: a categoria de detalhe.'),
        },
      },
      pads: {
        keys: {
          count: 2,
          width: [100, 'mm'],
          length: [100, 'mm'],
          thickness: [40, 'mm'],
          hardness: 60,
          dampingRatio: 0.1,
        },
      },
      leg: {
        keys: {
          section: 'L 101.6x9.5',
          length: [1, 'm'],
          steel: 'A36',
          detail: 90,
          rigid: 'yes',
          notes: text(
            'Assumed: the section, length, steel and detail category. The thesis takes the leg as rigid.',
            'Supostos: o perfil, o comprimento, o aço e a categoria de detalhe. A dissertação toma o montante como rígido.',
          ),
        },
      },
      site: {
        keys: {
          V0: [30, 'm/s'],
          category: 'II',
          z: [40, 'm'],
          S1: 1,
          S2: 1.1,
          S3: 1.1,
          weibullScale: [5, 'm/s'],
          weibullShape: 2,
          notes: text(
            'Assumed: the Weibull climate. Without the row S2, it follows from z and the category.',
            'Suposto: o clima de Weibull. Sem a linha S2, ele decorre de z e da categoria.',
          ),
        },
      },
      limits: { keys: { tilt: [1, 'deg'], notes: text('Assumed: the limit.', 'Suposto: o limite.') } },
    },
    language,
  );
}
