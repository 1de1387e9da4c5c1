/** The model's `site` table. */
import type { Site } from '../../solver/check/site.ts';
import { CLASS_TIMES, sizeClass } from '../../solver/standards/nbr6123-speed.ts';
import type { Topography } from '../../solver/standards/nbr6123-speed.ts';
import { optional, required, withDefault } from '../cells/field.ts';
import { azimuth, celsius, listOf, quantity } from '../cells/kinds.ts';
import { keyTable, whenGiven, type Row } from '../cells/tables.ts';
import { figure, text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import type { Context } from '../define.ts';
import { refuse } from '../errors.ts';
import { checkBasicSpeed, checkHeight, CLASS, edition, EDITION, gustClass } from '../standards/wind-fields.ts';
import { statisticalFactor, timeOf, topography, TOPOGRAPHY, topographyOf } from '../standards/wind-fields.ts';
import { WIND_FIELDS, windFactor } from '../standards/wind-fields.ts';

/** Above this height, in m, the gust may be longer than that of class C. */
const LARGE_STRUCTURE = 80;
/** No group of either edition gives a lasting structure less. */
const LEAST_LASTING_S3 = 0.95;

export const SITE_FIELDS = {
  V0: WIND_FIELDS.V0,
  category: WIND_FIELDS.category,
  class: optional(
    CLASS,
    gustClass,
    text(
      'A, B, C, an averaging time in seconds, or "annex A". Blank: by the height of the mast.',
      'A, B, C, um tempo de média em segundos, ou "anexo A". Vazio: pela altura do mastro.',
    ),
  ),
  topography: optional(TOPOGRAPHY, topography, text('flat, valley or crest.', 'plano, vale ou crista.')),
  slope: WIND_FIELDS.slope,
  rise: WIND_FIELDS.rise,
  S1: optional(word('S1'), windFactor, text('In place of the topography.', 'Em lugar da topografia.')),
  baseHeight: withDefault(
    word('base height', 'altura da base', 'cota da base'),
    quantity('m', { min: 0, max: 500 }),
    0,
    text(
      "The base's height over the ground, for a mast on a roof.",
      'A altura da base sobre o terreno, para mastro em cobertura.',
    ),
  ),
  group: WIND_FIELDS.group,
  edition: required(EDITION, edition, text('Of NBR 6123: 1988 or 2023.', 'Da NBR 6123: 1988 ou 2023.')),
  probability: WIND_FIELDS.probability,
  life: WIND_FIELDS.life,
  S3: optional(word('S3'), windFactor, text('In place of the group.', 'Em lugar do grupo.')),
  directions: optional(
    word('directions', 'direções', 'wind directions', 'direções do vento', 'direction', 'direção'),
    listOf(azimuth, 72),
    text(
      'Where the wind comes from, such as 0 90 180. Blank: all round. North alone is 360.',
      'De onde vem o vento, como 0 90 180. Vazio: toda a volta. Só o norte é 360.',
    ),
  ),
  referenceTemperature: withDefault(
    word('reference temperature', 'temperatura de referência'),
    celsius,
    0,
    text(
      "At which the guys' pretensions or lengths are given.",
      'Aquela em que valem as pré-tensões ou os comprimentos dos estais.',
    ),
  ),
  minTemperature: withDefault(
    word('min temperature', 'temperatura mínima', 'minimum temperature'),
    celsius,
    0,
    text('The lowest of the steel.', 'A mais baixa do aço.'),
  ),
  maxTemperature: withDefault(
    word('max temperature', 'temperatura máxima', 'maximum temperature'),
    celsius,
    0,
    text('The highest of the steel.', 'A mais alta do aço.'),
  ),
};

type SiteRow = Row<typeof SITE_FIELDS>;

export const siteTable = whenGiven(
  keyTable(
    WORDS.site,
    text('The wind, by NBR 6123, and the temperatures.', 'O vento, pela NBR 6123, e as temperaturas.'),
    SITE_FIELDS,
  ),
);

function groundOf(row: SiteRow): Topography {
  if (row.topography && row.S1 === undefined) return topographyOf(row.topography, row, row.where);
  if (!row.topography && row.S1 !== undefined && !row.slope && !row.rise) return row.S1;
  const reason = text(
    'give either the topography (flat, valley, or crest with its slope and rise) or S1.',
    'dê a topografia (plano, vale, ou crista com inclinação e desnível) ou então S1.',
  );
  refuse(row.S1 === undefined ? 'missing' : 'bad-input', reason, row.where('topography'));
}

function statisticsOf(row: SiteRow, context: Context): number {
  if (row.S3 === undefined) return statisticalFactor(row, context, row.where);
  if (!row.group && !row.probability && !row.life) return row.S3;
  refuse('bad-input', text('give either the group or S3.', 'dê o grupo ou então S3.'), row.where('S3'));
}

export function checkTemperatures(row: SiteRow, context: Context): void {
  const { referenceTemperature: reference, minTemperature: least, maxTemperature: most } = row;
  if (reference < least || reference > most) {
    const [given, range] = [figure(reference), `${figure(least)} … ${figure(most)} °C`];
    const reason = text(
      `${given} °C must lie between the min and the max temperature, ${range}. A blank counts as 0 °C.`,
      `${given} °C deve ficar entre as temperaturas mínima e máxima, ${range}. Vazio vale 0 °C.`,
    );
    refuse('bad-input', reason, row.where('referenceTemperature'));
  }
  if (reference !== 0 || least === most) return;
  const doubt = text('is blank, so the pretensions are taken at 0 °C.', 'está em branco: as pré-tensões valem a 0 °C.');
  context.warn(doubt, row.where('referenceTemperature'));
}

/** The site of a mast whose top stands `height` over its base. `allRound` gives the directions where it names none. */
export function siteOf(row: SiteRow, height: number, allRound: readonly number[], context: Context): Site {
  const { V0, category, baseHeight } = row;
  checkBasicSpeed(V0, context, row.where('V0'));
  checkHeight(baseHeight + height, category, row.where('category'));
  checkTemperatures(row, context);
  const ground = groundOf(row);
  const time = row.class === 'annex' ? row.class : timeOf(row.class ?? sizeClass(height));
  if (time !== 'annex' && time > CLASS_TIMES[sizeClass(height)] && height <= LARGE_STRUCTURE) {
    const doubt = text(
      `a mast of ${figure(height)} m is of class ${sizeClass(height)}. A longer gust gives less wind.`,
      `um mastro de ${figure(height)} m é da classe ${sizeClass(height)}. Uma rajada mais longa dá menos vento.`,
    );
    context.warn(doubt, row.where('class'));
  }
  const S3 = statisticsOf(row, context);
  if (S3 < LEAST_LASTING_S3) {
    const doubt = text(
      `S3 = ${figure(S3)} is that of cladding, or of a temporary structure.`,
      `S3 = ${figure(S3)} é o de vedações, ou de estrutura temporária.`,
    );
    context.warn(doubt, row.where(row.S3 ? 'S3' : 'group'));
  }
  // A 0 alone is a blank.
  const named = row.directions?.length === 1 && row.directions[0] === 0 ? undefined : row.directions;
  const directions = [
    ...new Set((named ?? allRound).map((direction) => Number((((direction % 360) + 360) % 360).toFixed(6)))),
  ];
  return { ...row, time, topography: ground, S3, directions };
}
