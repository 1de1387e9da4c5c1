import * as nbr from '../../solver/standards/nbr6123-dynamic.ts';
import { optional, required } from '../cells/field.ts';
import { notNegative, positive, quantity } from '../cells/kinds.ts';
import { matrixOf } from '../cells/range-kinds.ts';
import { column, table, type Table } from '../cells/results.ts';
import { figure, text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction, type Context } from '../define.ts';
import { refuse } from '../errors.ts';
import { citation } from './sources.ts';
import { checkBasicSpeed, WIND_FIELDS, windFactor } from './wind-fields.ts';

const PARTS = [text('mean', 'média'), text('fluctuating', 'flutuante'), text('total', 'total')];

function checkScope(height: number, frequency: number | undefined, context: Context): void {
  if (height <= nbr.GREATEST_HEIGHT && (frequency ?? Infinity) >= nbr.LEAST_FREQUENCY) return;
  const scope = `${nbr.GREATEST_HEIGHT} m`;
  const reason = text(
    `chapter 9 covers heights up to ${scope}, and frequencies from ${nbr.LEAST_FREQUENCY} Hz. TOWER_GUSTS has no such limit.`,
    `o capítulo 9 cobre alturas até ${scope}, e frequências a partir de ${nbr.LEAST_FREQUENCY} Hz. TOWER_GUSTS não tem esse limite.`,
  );
  refuse('out-of-range', reason, context.where(height > nbr.GREATEST_HEIGHT ? 'levels' : 'frequency'));
}

function simplified(wind: nbr.DynamicWind, heights: number[], top: number, gamma: number, context: Context): Table {
  const above = heights.find((z) => z > top);
  if (above !== undefined) {
    const reason = text(`${figure(above)} m is above the top.`, `${figure(above)} m está acima do topo.`);
    refuse('out-of-range', reason, context.where('levels'));
  }
  context.note(citation('NBR 6123:2023, 9.3.2', 'one-source'));
  context.note(
    text(
      'The simplified model is of a uniform cantilever. It does not describe a guyed mast.',
      'O modelo simplificado é o de uma viga em balanço uniforme. Ele não descreve um mastro estaiado.',
    ),
  );
  const rows = heights.map((z) => {
    const { mean, fluctuating } = nbr.continuousPressure(wind, z, top, gamma);
    return [z, mean, fluctuating, mean + fluctuating];
  });
  return table([column('z', 'm'), ...PARTS.map((part) => column(part, 'Pa'))], rows);
}

function discrete(wind: nbr.DynamicWind, rows: number[][], context: Context): Table {
  const levels = rows.map(([z, mass, dragArea, shape]) => ({ z, mass, dragArea, shape }));
  if (!levels.some(({ mass, shape }) => mass * shape !== 0)) {
    const reason = text('no mass moves in this mode.', 'nenhuma massa se move neste modo.');
    refuse('bad-input', reason, context.where('levels'));
  }
  context.note(citation('NBR 6123:2023, 9.4, 9.5', 'one-source'));
  return table(
    [column('z', 'm'), ...[...PARTS, text('across', 'transversal')].map((part) => column(part, 'N'))],
    nbr.discreteForces(wind, levels).map(({ mean, fluctuating }, i) => {
      return [levels[i].z, mean, fluctuating, mean + fluctuating, nbr.crossWindForce(mean + fluctuating)];
    }),
  );
}

export const NBR6123_DYNAMIC = defineFunction({
  name: 'NBR6123_DYNAMIC',
  help: text(
    'The mean and fluctuating wind of chapter 9 of NBR 6123, by the simplified or the discrete model.',
    'O vento médio e flutuante do capítulo 9 da NBR 6123, pelo modelo simplificado ou pelo discreto.',
  ),
  parameters: {
    levels: required(
      word('levels', 'níveis'),
      matrixOf(notNegative('m'), notNegative('kg'), notNegative('m2'), quantity('')),
      text(
        'A column of heights, for the simplified model; or rows of z, mass, Ca × area and mode shape, for the discrete one.',
        'Uma coluna de alturas, para o modelo simplificado; ou linhas de z, massa, Ca × área e forma do modo, para o discreto.',
      ),
    ),
    V0: WIND_FIELDS.V0,
    category: WIND_FIELDS.category,
    S1: required(word('S1'), windFactor, text('The topographic factor.', 'O fator topográfico.')),
    S3: required(word('S3'), windFactor, text('The statistical factor.', 'O fator estatístico.')),
    xi: required(
      word('xi', 'xi', 'ξ'),
      quantity('', { above: 0, max: 10 }),
      text(
        "The dynamic amplification ξ, from the standard's charts.",
        'A amplificação dinâmica ξ, dos gráficos da norma.',
      ),
    ),
  },
  options: {
    height: optional(
      word('height', 'altura'),
      positive('m'),
      text("For the simplified model: the structure's height.", 'Para o modelo simplificado: a altura da estrutura.'),
    ),
    gamma: optional(
      word('gamma', 'gama', 'γ'),
      quantity('', { min: 0.5, max: 5 }),
      text('For the simplified model: the mode is (z/h)^γ.', 'Para o modelo simplificado: o modo é (z/h)^γ.'),
    ),
    frequency: optional(
      WORDS.frequency,
      positive('Hz'),
      text(
        "The mode's frequency, to check that the chapter covers it.",
        'A frequência do modo, para conferir se o capítulo a cobre.',
      ),
    ),
  },
  example: [[[10], [30], [50]], 45, 'II', 1, 1, 1.5, 'height=50; gamma=1.7'],
  run({ levels, V0, category, S1, S3, xi }, { height, gamma, frequency }, context) {
    checkBasicSpeed(V0, context, context.where('V0'));
    const wind = { speed: nbr.designSpeed(V0, S1, S3), category, xi };
    const heights = levels.map(([z]) => z);
    checkScope(
      heights.reduce((a, b) => Math.max(a, b), height ?? 0),
      frequency,
      context,
    );
    const width = levels[0].length;
    if (width === 1 && height && gamma) return simplified(wind, heights, height, gamma, context);
    if (width === 4 && !height && !gamma) return discrete(wind, levels, context);
    const reason = text(
      'give one column of heights with the options height and gamma, or four columns (z, mass, Ca × area, mode shape) with neither.',
      'dê uma coluna de alturas com as opções altura e gama, ou quatro colunas (z, massa, Ca × área, forma do modo) sem elas.',
    );
    refuse('bad-input', reason, context.where('levels'));
  },
});
