import { riggingOf } from '../../solver/check/rigging.ts';
import { warming } from '../../solver/check/study.ts';
import { optional } from '../cells/field.ts';
import { celsius, listOf } from '../cells/kinds.ts';
import { seriesOf } from '../cells/range-kinds.ts';
import { column, table } from '../cells/results.ts';
import { figure, text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction, type Context } from '../define.ts';
import { refuse, withinLimit } from '../errors.ts';
import { checkBalance } from '../towers/doubts.ts';
import { readTower, SHAFT_OPTION, TOWER_PARAMETER, type ReadTower } from '../towers/read-tower.ts';
import { costOfSolve, Solutions } from '../towers/solutions.ts';
import { checkTemperatures, SITE_FIELDS } from './site.ts';
import { guyedModel } from './starters.ts';
import { inStage, STAGE_OPTION } from './study.ts';

const COLUMNS = [
  column(WORDS.id),
  column(WORDS.temperature, '°C'),
  column(WORDS.anchorTension, 'N'),
  column(text('share', 'fração'), '%'),
  column(WORDS.topTension, 'N'),
  column(WORDS.sag, 'm'),
  column(text('intercept', 'intercepto'), 'm'),
  column(text('ten pulses', 'dez pulsos'), 's'),
  column(text('cut length', 'comprimento de corte'), 'm'),
];

/** In °C: between the rows of the table, and to each side of the reference where the site gives no range. */
const STEP = 5;
const REACH = 20;

/** At which the pretensions are given. A guess would put every tension of the table wrong. */
function referenceOf({ model }: ReadTower, given: number | undefined, context: Context<'reference'>): number {
  const { site } = model;
  if (site) checkTemperatures(site, context);
  const own =
    site && (site.referenceTemperature !== 0 || site.minTemperature < site.maxTemperature)
      ? site.referenceTemperature
      : undefined;
  if (given !== undefined && own !== undefined && given !== own) {
    refuse('bad-input', text(`the site gives ${own} °C.`, `o local dá ${own} °C.`), context.where('reference'));
  }
  const reason = text(
    'is needed: the temperature at which the pretensions or lengths are given. Put it in the table "site", or give this option.',
    'é necessária: a temperatura em que valem as pré-tensões ou os comprimentos. Ponha-a na tabela "local", ou dê esta opção.',
  );
  return given ?? own ?? refuse('missing', reason, context.where('reference'));
}

function usualTemperatures({ model: { site } }: ReadTower, reference: number): number[] {
  const ranged = site && site.minTemperature < site.maxTemperature;
  const [least, most] = ranged ? [site.minTemperature, site.maxTemperature] : [reference - REACH, reference + REACH];
  const first = Math.ceil(least / STEP);
  const steps = Array.from({ length: Math.floor(most / STEP) - first + 1 }, (_, i) => STEP * (first + i) + 0);
  return [least, reference, most, ...steps].sort((a, b) => a - b);
}

export const TOWER_RIGGING = defineFunction({
  name: 'TOWER_RIGGING',
  help: text(
    "The rigger's table: each guy's tension, sag, tangent intercept, time of ten pulses and cut length at each temperature.",
    'A tabela de tensionamento: tração, flecha, intercepto da tangente, tempo de dez pulsos e comprimento de corte de cada estai a cada temperatura.',
  ),
  parameters: {
    model: TOWER_PARAMETER,
    temperatures: optional(
      WORDS.temperatures,
      seriesOf(listOf(celsius)),
      text(
        "Of the guys, in °C. Blank: every 5 °C over the site's range.",
        'Dos estais, em °C. Vazio: a cada 5 °C na faixa do local.',
      ),
    ),
  },
  options: {
    reference: optional(
      SITE_FIELDS.referenceTemperature.word,
      celsius,
      text('For a model whose site gives none.', 'Para um modelo cujo local não a dá.'),
    ),
    state: STAGE_OPTION,
    shaft: SHAFT_OPTION,
  },
  example: () => [guyedModel('en'), [[10, 20, 30]]],
  plan({ model, temperatures: given }, options, context) {
    const read = readTower(model, options, context);
    const { guys } = read.tower;
    if (guys.length === 0) refuse('missing', text('the tower has no guys.', 'a torre não tem estais.'), model.where());
    const reference = referenceOf(read, options.reference, context);
    const temperatures = [...new Set(given?.flat() ?? usualTemperatures(read, reference))];
    withinLimit('loadCases', temperatures.length, undefined, context.where('temperatures'));
    withinLimit(
      'resultCells',
      temperatures.length * guys.length * COLUMNS.length,
      undefined,
      context.where('temperatures'),
    );
    context.note(
      text(
        `tensions are at the anchor, in still air, with mast and guys at one temperature. The pretensions are given at ${figure(reference)} °C.`,
        `as trações valem na ancoragem, sem vento, com mastro e estais à mesma temperatura. As pré-tensões valem a ${figure(reference)} °C.`,
      ),
    );
    context.note(
      text(
        'the cut length is unstressed, from pin to pin, with nothing for fittings or for the bedding in of a new strand.',
        'o comprimento de corte é sem tensão, de pino a pino, sem contar ferragens nem a acomodação de cordoalha nova.',
      ),
    );
    const { tower } = read;
    const solutions = new Solutions(inStage(read, options.state));
    return {
      cost: (temperatures.length + 2) * (costOfSolve(tower) + 0.05 * guys.length),
      run() {
        checkBalance(read, solutions.solver.permanent, context);
        const states = temperatures.map((temperature) => {
          const change = temperature - reference;
          return solutions.state({
            name: `${temperature} °C`,
            key: `warmer ${change}`,
            loads: () => ({ loads: [[1, warming(tower, change)]] }),
          });
        });
        const rows = guys.flatMap(({ id, breakingLoad }, guy) =>
          states.map((state, i) => {
            const { tension, topTension, sag, intercept = '', tenPulses = '', cutLength } = riggingOf(state, guy);
            return [
              id,
              temperatures[i],
              tension,
              breakingLoad ? (100 * tension) / breakingLoad : '',
              topTension,
              sag,
              intercept,
              tenPulses,
              cutLength,
            ];
          }),
        );
        return table(COLUMNS, rows);
      },
    };
  },
});
