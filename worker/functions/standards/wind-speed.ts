/** NBR 6123, from the basic speed to the dynamic pressure. */
import * as nbr from '../../solver/standards/nbr6123-speed.ts';
import { optional, required } from '../cells/field.ts';
import { choice, notNegative, positive } from '../cells/kinds.ts';
import { matrixOf } from '../cells/range-kinds.ts';
import { column, grid, table, type Result } from '../cells/results.ts';
import { figure, text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction, type Context } from '../define.ts';
import { refuse } from '../errors.ts';
import { citation } from './sources.ts';
import { basicSpeed, category, checkBasicSpeed, checkHeight, CLASS, edition, EDITION } from './wind-fields.ts';
import { gustClass, statisticalFactor, timeOf, topography, TOPOGRAPHY, topographyOf } from './wind-fields.ts';
import { WIND_FIELDS, windFactor } from './wind-fields.ts';

const z = required(
  word('z', 'z', 'height', 'altura'),
  matrixOf(notNegative('m')),
  text('The height over the ground, or a range of them.', 'A altura sobre o terreno, ou um intervalo delas.'),
);

const gust = required(
  CLASS,
  gustClass,
  text(
    'A, B or C; an averaging time in seconds; or "annex A", which finds that time.',
    'A, B ou C; um tempo de média em segundos; ou "anexo A", que calcula esse tempo.',
  ),
);

const TERRAIN_OPTIONS = {
  height: optional(
    word('height', 'altura'),
    positive('m'),
    text("For Annex A: the tower's height.", 'Para o anexo A: a altura da torre.'),
  ),
  upwind: optional(
    word('upwind', 'barlavento'),
    category,
    text('The category upwind of a change of terrain.', 'A categoria a barlavento de uma mudança de terreno.'),
  ),
  distance: optional(
    word('distance', 'distância'),
    positive('m'),
    text('From the change of terrain to the site.', 'Da mudança de terreno até o local.'),
  ),
};

interface Terrain {
  readonly category: nbr.Category;
  readonly class: nbr.SizeClass | 'annex' | number;
  readonly V0?: number;
  readonly S1?: number;
  readonly height?: number;
  readonly upwind?: nbr.Category;
  readonly distance?: number;
}

function terrainFactors(terrain: Terrain, context: Context): (height: number) => number {
  const { category: site, V0, S1, height, upwind, distance } = terrain;
  const annexTime = (): number => {
    if (V0 && S1 && height) {
      checkHeight(height, site, context.where('height'));
      return nbr.averagingTime(height, height, V0, S1, site);
    }
    const reason = text(
      'Annex A needs V0, S1 and the option height.',
      'o anexo A precisa de V0, S1 e da opção altura.',
    );
    refuse('missing', reason, context.where('class'));
  };
  const time = terrain.class === 'annex' ? annexTime() : timeOf(terrain.class);
  if ((upwind === undefined) !== (distance === undefined)) {
    const reason = text('upwind and distance go together.', 'barlavento e distância vão juntos.');
    refuse('missing', reason, context.where(upwind ? 'distance' : 'upwind'));
  }
  const byClass = terrain.class in nbr.CLASS_TIMES;
  const annex = text(`S2: NBR 6123, Annex A, t = ${figure(time)} s`, `S2: NBR 6123, anexo A, t = ${figure(time)} s`);
  context.note(citation(byClass ? 'S2: NBR 6123, 5.3.3' : annex, 'two-source'));
  if (upwind) context.note(citation('S2: NBR 6123, 5.5', 'two-source'));
  const [profile, where] = [nbr.profile(site, time), context.where('z')];
  return (at) => {
    checkHeight(at, site, where);
    if (!upwind || !distance) return nbr.terrainFactor(at, profile);
    checkHeight(at, upwind, where);
    return nbr.transitionFactor(at, site, upwind, distance, time);
  };
}

/** One height gives a number, and a range gives a range of its shape. */
function atHeights(
  heights: number[][],
  context: Context,
  value: (height: number, row: number, column: number) => number,
): Result {
  if (heights.every((row) => row.every((height) => height === 0))) {
    const doubt = text(
      'is blank or 0, so this is the wind at the ground.',
      'está vazio ou 0: este é o vento junto ao solo.',
    );
    context.warn(doubt, context.where('z'));
  }
  const cells = heights.map((row, r) => row.map((height, c) => value(height, r, c)));
  return cells.length === 1 && cells[0].length === 1 ? cells[0][0] : grid(cells);
}

export const NBR6123_S1 = defineFunction({
  name: 'NBR6123_S1',
  help: text('The topographic factor S1 of NBR 6123.', 'O fator topográfico S1 da NBR 6123.'),
  parameters: {
    z,
    topography: required(
      TOPOGRAPHY,
      topography,
      text(
        'flat; valley, for a deep one sheltered from every wind; or crest, of a hill or slope.',
        'plano; vale, se profundo e abrigado de todo vento; ou crista, de morro ou talude.',
      ),
    ),
    slope: WIND_FIELDS.slope,
    rise: WIND_FIELDS.rise,
  },
  example: [20, 'crest', 10, 50],
  run(args, _, context) {
    const ground = topographyOf(args.topography, args, (key) => context.where(key));
    context.note(citation('S1: NBR 6123, 5.2', 'two-source'));
    return atHeights(args.z, context, (height) => nbr.topographicFactor(ground, height));
  },
});

export const NBR6123_S2 = defineFunction({
  name: 'NBR6123_S2',
  help: text(
    'The factor S2 of NBR 6123, for terrain, size and height.',
    'O fator S2 da NBR 6123, de rugosidade, dimensões e altura.',
  ),
  parameters: { z, category: WIND_FIELDS.category, class: gust },
  options: {
    ...TERRAIN_OPTIONS,
    V0: optional(word('V0'), basicSpeed, text('For Annex A: the basic speed.', 'Para o anexo A: a velocidade básica.')),
    S1: optional(word('S1'), windFactor, text('For Annex A: S1 at the top.', 'Para o anexo A: S1 no topo.')),
  },
  example: [40, 'II', 'B'],
  run: (args, options, context) => atHeights(args.z, context, terrainFactors({ ...args, ...options }, context)),
});

export const NBR6123_S3 = defineFunction({
  name: 'NBR6123_S3',
  help: text(
    'The statistical factor S3 of NBR 6123, by group, or by probability and life.',
    'O fator estatístico S3 da NBR 6123, por grupo, ou por probabilidade e vida útil.',
  ),
  parameters: {
    group: WIND_FIELDS.group,
    edition: optional(
      EDITION,
      edition,
      text('1988 or 2023. A group needs it: they differ.', '1988 ou 2023. Um grupo a exige: elas diferem.'),
    ),
  },
  options: { probability: WIND_FIELDS.probability, life: WIND_FIELDS.life },
  example: [1, 2023],
  run: (args, options, context) => statisticalFactor({ ...args, ...options }, context, (key) => context.where(key)),
});

const STEPS = [column('z', 'm'), column('S1'), column('S2'), column('S3'), column('Vk', 'm/s'), column('q', 'Pa')];

export const NBR6123_Q = defineFunction({
  name: 'NBR6123_Q',
  help: text('The dynamic pressure of NBR 6123, in Pa.', 'A pressão dinâmica da NBR 6123, em Pa.'),
  parameters: {
    z,
    V0: WIND_FIELDS.V0,
    category: WIND_FIELDS.category,
    class: gust,
    S1: required(
      word('S1'),
      matrixOf(windFactor),
      text('The topographic factor: one, or one for each height.', 'O fator topográfico: um só, ou um por altura.'),
    ),
    S3: required(word('S3'), windFactor, text('The statistical factor.', 'O fator estatístico.')),
  },
  options: {
    ...TERRAIN_OPTIONS,
    output: optional(
      WORDS.output,
      choice({ steps: word('steps', 'passos') }),
      text('steps gives the table z, S1, S2, S3, Vk, q.', 'passos dá a tabela z, S1, S2, S3, Vk, q.'),
    ),
  },
  example: [40, 45, 'II', 'B', 1, 1],
  run(args, options, context) {
    const { z: heights, V0, S1, S3 } = args;
    const one = S1.length === 1 && S1[0].length === 1;
    if (!one && (S1.length !== heights.length || S1[0].length !== heights[0].length)) {
      const reason = text(
        'needs one value, or a range shaped as z.',
        'precisa de um valor, ou de um intervalo como z.',
      );
      refuse('bad-input', reason, context.where('S1'));
    }
    checkBasicSpeed(V0, context, context.where('V0'));
    // The greatest S1 gives the shortest gust of Annex A.
    const greatest = S1.flat().reduce((a, b) => Math.max(a, b));
    const S2 = terrainFactors({ ...args, ...options, S1: greatest }, context);
    context.note(citation('q: NBR 6123, 4.2', 'two-source'));
    const steps = (height: number, r: number, c: number): number[] => {
      const [topographic, terrain] = [one ? S1[0][0] : S1[r][c], S2(height)];
      const Vk = V0 * topographic * terrain * S3;
      return [height, topographic, terrain, S3, Vk, nbr.dynamicPressure(Vk)];
    };
    if (!options.output) return atHeights(heights, context, (...at) => steps(...at)[5]);
    return table(
      STEPS,
      heights.flatMap((row, r) => row.map((height, c) => steps(height, r, c))),
    );
  },
});
