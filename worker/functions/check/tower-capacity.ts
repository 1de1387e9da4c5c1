import { limitSpeed, spareArea, type Limit } from '../../solver/check/capacity.ts';
import { utilisationOf } from '../../solver/check/findings.ts';
import { FLAT_BAR_DRAG } from '../../solver/standards/nbr6123-drag.ts';
import { optional, withDefault } from '../cells/field.ts';
import { azimuth, notNegative, positive, quantity } from '../cells/kinds.ts';
import { seriesOf } from '../cells/range-kinds.ts';
import { column, table } from '../cells/results.ts';
import { text, word, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction, type DividedWork } from '../define.ts';
import { refuse, withinLimit } from '../errors.ts';
import { remember } from '../memory.ts';
import { onMast } from '../towers/read-shaft.ts';
import { readTower, SHAFT_OPTION, TOWER_PARAMETER } from '../towers/read-tower.ts';
import { assess, costOfStage, labelOf, overallVerdict, warnOfVerdict } from './assessment.ts';
import { stateAssumptions } from './basis.ts';
import { CA, dragCoefficient, OFFSET } from './equipment.ts';
import { guyedModel } from './starters.ts';
import { readStudy } from './study.ts';
import { VERDICT, VERDICTS } from './words.ts';

/** About how many checks one search takes. */
const TRIALS = 5;

const COLUMNS = [
  column('z', 'm'),
  column(text('spare area', 'área disponível'), 'm2'),
  column(CA),
  column(text('spare drag area', 'área de arrasto disponível'), 'm2'),
  column(text('area limited by', 'área limitada por')),
  column(text('limit V0', 'V0 limite'), 'm/s'),
  column(text('V0 limited by', 'V0 limitada por')),
  column(WORDS.utilisation),
  column(VERDICT),
];

type Found = { value: number; by: Text };

function inWords({ value, by }: Limit): Found {
  if (by === 'collapse') return { value, by: text('loss of equilibrium', 'perda de equilíbrio') };
  return { value, by: by ? labelOf(by) : text('the end of the search', 'o fim da busca') };
}

export const TOWER_CAPACITY = defineFunction({
  name: 'TOWER_CAPACITY',
  help: text(
    'The antenna area that a tower can still take at a height, and the V0 at which its first check fails.',
    'A área de antena que uma torre ainda aceita em uma altura, e a V0 em que sua primeira verificação deixa de atender.',
  ),
  parameters: {
    model: TOWER_PARAMETER,
    heights: optional(
      word('z'),
      seriesOf(notNegative('m')),
      text(
        'The height of the new antenna, or a range of heights. Blank: the top.',
        'A altura da nova antena, ou um intervalo de alturas. Vazio: o topo.',
      ),
    ),
  },
  options: {
    Ca: withDefault(
      CA,
      dragCoefficient,
      FLAT_BAR_DRAG,
      text("The new antenna's drag coefficient.", 'O coeficiente de arrasto da nova antena.'),
    ),
    mass: optional(
      WORDS.mass,
      positive('kg'),
      text("The new antenna's mass, with its mount.", 'A massa da nova antena, com seu suporte.'),
    ),
    offset: withDefault(
      OFFSET,
      quantity('m', { min: 0, max: 30 }),
      0,
      text("From the mast's axis to it.", 'Do eixo do mastro até ela.'),
    ),
    azimuth: withDefault(WORDS.azimuth, azimuth, 0, text('Of that offset.', 'Desse afastamento.')),
    shaft: SHAFT_OPTION,
  },
  example: () => [guyedModel('en'), 50, 'Ca=1.2; mass=100'],
  plan({ model, heights: given = [] }, options, context) {
    const read = readTower(model, options, context);
    const study = readStudy(read, context);
    const { height, lattice } = read.tower;
    if (!lattice) {
      const reason = text(
        'the spare capacity needs a "lattice": the strength of a shaft that is given by its "sections" is not known.',
        'a capacidade disponível exige uma "treliça": não se conhece a resistência de um fuste dado por "seções".',
      );
      refuse('missing', reason, model.where());
    }
    const asked = given.filter((z) => z > 0).map((z) => onMast(z, height, () => context.where('heights')));
    const heights = asked.length > 0 ? asked : [height];
    withinLimit('loadCases', heights.length, undefined, context.where('heights'));
    stateAssumptions(study, model, context);
    const { Ca, mass = 0, offset, azimuth: side } = options;
    if (mass === 0 || offset === 0) {
      context.warn(
        text(
          'the new antenna has no mass, or stands on the axis. The options mass and offset give its weight and its torque.',
          'a nova antena não tem massa, ou fica no eixo. As opções massa e afastamento dão seu peso e seu torque.',
        ),
      );
    }
    const antenna = { id: '+', row: '+', azimuth: side, offset, Ca, mass, state: 'proposed' } as const;

    function find(piece: number): Found {
      const { worst } = assess(read, study, 'proposed', context);
      const z = heights[piece - 1];
      const search = (): Found => inWords(piece === 0 ? limitSpeed(study, worst) : spareArea(study, { ...antenna, z }));
      const key = `capacity ${piece === 0 ? '' : [z, Ca, mass, offset, side]} ${context.language} ${read.key()}`;
      return remember(key, search, () => 500);
    }

    const work: DividedWork<Found> = {
      cost: (heights.length + 1) * TRIALS * costOfStage(study),
      pieces: heights.length + 1,
      advance: (piece) => ({ state: find(piece), done: true, progress: 1 }),
      join([speed, ...areas]) {
        const assessment = assess(read, study, 'proposed', context);
        warnOfVerdict(assessment, context);
        const standing = [utilisationOf(assessment.worst), VERDICTS[overallVerdict(assessment)]];
        return table(
          COLUMNS,
          areas.map(({ value, by }, i) => [heights[i], value, Ca, Ca * value, by, speed.value, speed.by, ...standing]),
        );
      },
    };
    return work;
  },
});
