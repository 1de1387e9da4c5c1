/** The inputs of NBR 6123, which its functions and a model's `site` share. */
import { CATEGORIES, CLASS_TIMES, MAP_SPEEDS, VALLEY_FACTOR } from '../../solver/standards/nbr6123-speed.ts';
import { groupFactor, probabilityFactor, TERRAIN } from '../../solver/standards/nbr6123-speed.ts';
import type { Category, Edition, SizeClass, Topography } from '../../solver/standards/nbr6123-speed.ts';
import { optional, required, type CellKind } from '../cells/field.ts';
import { choice, integer, positive, quantity, share, wordOr } from '../cells/kinds.ts';
import { figure, text, word, type Word } from '../cells/text.ts';
import type { Context } from '../define.ts';
import { refuse, type Where } from '../errors.ts';
import { citation } from './sources.ts';

const categories = Object.fromEntries(CATEGORIES.map((name, i) => [name, word(name, name, String(i + 1))]));

export const category: CellKind<Category> = choice(categories as Record<Category, Word>);

export const CLASS = word('class', 'classe');
export const EDITION = word('edition', 'edição');
export const TOPOGRAPHY = word('topography', 'topografia', 'relevo');

export const gustClass = wordOr(
  { A: word('A'), B: word('B'), C: word('C'), annex: word('annex A', 'anexo A') },
  quantity('s', { min: 3, max: 3600 }),
);

/** The averaging time of a class. */
export function timeOf(given: SizeClass | number): number {
  return typeof given === 'number' ? given : CLASS_TIMES[given];
}

const editions = choice({ '1988': word('1988'), '2023': word('2023') });

export const edition: CellKind<Edition> = {
  ...editions,
  read: (cell, reading) => Number(editions.read(cell, reading)) as Edition,
};

export const topography = choice({
  flat: word('flat', 'plano', 'plana'),
  valley: word('valley', 'vale'),
  crest: word('crest', 'crista', 'hill', 'morro', 'talude'),
});

export const windFactor = quantity('', { min: 0.5, max: 2.5 });
export const basicSpeed = quantity('m/s', { above: 0, max: 300 });

export const WIND_FIELDS = {
  V0: required(
    word('V0', 'V0', 'basic speed', 'velocidade básica'),
    basicSpeed,
    text("The basic wind speed, from the standard's map.", 'A velocidade básica do vento, do mapa da norma.'),
  ),
  category: required(
    word('category', 'categoria', 'terrain', 'terrain category', 'terreno', 'categoria do terreno'),
    category,
    text('The terrain category, I to V.', 'A categoria do terreno, de I a V.'),
  ),
  slope: optional(
    word('slope', 'inclinação'),
    quantity('deg', { above: 0, max: 90 }),
    text('For a crest: the mean slope of the hillside, in degrees.', 'Para a crista: a inclinação média, em graus.'),
  ),
  rise: optional(
    word('rise', 'desnível'),
    positive('m'),
    text('For a crest: its height over the foot of the hill.', 'Para a crista: sua altura sobre o pé do morro.'),
  ),
  group: optional(
    word('group', 'grupo'),
    integer(1, 5),
    text('The group of the structure for S3, 1 to 5.', 'O grupo da estrutura para S3, de 1 a 5.'),
  ),
  probability: optional(
    word('probability', 'probabilidade'),
    share,
    text(
      'For S3 by Annex B: the chance that the speed is passed within the life.',
      'Para S3 pelo anexo B: a chance de a velocidade ser excedida na vida útil.',
    ),
  ),
  life: optional(
    word('life', 'vida útil', 'vida'),
    quantity('years', { min: 0.1, max: 1000 }),
    text('For S3 by Annex B: the service life, in years.', 'Para S3 pelo anexo B: a vida útil, em anos.'),
  ),
};

export function checkBasicSpeed(V0: number, context: Context, where: Where): void {
  const [least, most] = MAP_SPEEDS;
  if (V0 >= least && V0 <= most) return;
  const [given, converted] = [figure(V0), figure(V0 / 3.6, 3)];
  const hint =
    V0 > 1.5 * most
      ? text(
          ` If it is in km/h, write "${given} km/h": ${converted} m/s.`,
          ` Se está em km/h, escreva "${given} km/h": ${converted} m/s.`,
        )
      : text('', '');
  context.warn(
    text(
      `${given} m/s is outside the map of NBR 6123, which runs from ${least} to ${most} m/s.${hint.en}`,
      `${given} m/s está fora do mapa da NBR 6123, que vai de ${least} a ${most} m/s.${hint.pt}`,
    ),
    where,
  );
}

export function checkHeight(z: number, terrain: Category, where: Where): void {
  const { zg } = TERRAIN[terrain];
  if (z <= zg) return;
  const reason = text(
    `${figure(z)} m is above the gradient height of category ${terrain}, ${zg} m, where NBR 6123 defines no wind.`,
    `${figure(z)} m está acima da altura gradiente da categoria ${terrain}, ${zg} m, onde a NBR 6123 não define o vento.`,
  );
  refuse('out-of-range', reason, where);
}

export function topographyOf(
  kind: 'flat' | 'valley' | 'crest',
  { slope, rise }: { slope?: number; rise?: number },
  where: (key: 'slope' | 'rise') => Where,
): Topography {
  if (kind === 'crest') {
    if (slope !== undefined && rise !== undefined) return { slope, rise };
    const reason = text('a crest needs its slope and its rise.', 'uma crista precisa da inclinação e do desnível.');
    refuse('missing', reason, where(slope === undefined ? 'slope' : 'rise'));
  }
  if (slope === undefined && rise === undefined) return kind === 'flat' ? 1 : VALLEY_FACTOR;
  const reason = text(
    'belongs to a crest. Make the topography "crest", or leave this out.',
    'é de uma crista. Use a topografia "crista", ou retire este dado.',
  );
  refuse('bad-input', reason, where(slope === undefined ? 'rise' : 'slope'));
}

interface Statistics {
  readonly group?: number;
  readonly edition?: Edition;
  readonly probability?: number;
  readonly life?: number;
}

/** S3 of a group, or by Annex B but never below the group's. */
export function statisticalFactor(
  { group, edition: year, probability, life }: Statistics,
  context: Context,
  where: (key: keyof Statistics) => Where,
): number {
  if ((probability === undefined) !== (life === undefined)) {
    const reason = text('probability and life go together.', 'a probabilidade e a vida útil vão juntas.');
    refuse('missing', reason, where(life === undefined ? 'life' : 'probability'));
  }
  const byAnnex = probability && life ? probabilityFactor(probability, life) : undefined;
  if (byAnnex) context.note(citation(text('S3: NBR 6123, Annex B', 'S3: NBR 6123, anexo B'), 'two-source'));
  if (group === undefined) {
    const reason = text(
      'give the group, or a probability and a life.',
      'dê o grupo, ou a probabilidade e a vida útil.',
    );
    return byAnnex ?? refuse('missing', reason, where('group'));
  }
  if (year === undefined) {
    const reason = text(
      'is needed, 1988 or 2023: the groups were renumbered between them.',
      'é necessária, 1988 ou 2023: os grupos foram renumerados entre elas.',
    );
    refuse('missing', reason, where('edition'));
  }
  const least = groupFactor(group, year);
  context.note(citation(`S3: NBR 6123:${year}, 5.4`, 'two-source'));
  if (byAnnex !== undefined && byAnnex < least) {
    context.warn(
      text(
        `Annex B gives S3 = ${figure(byAnnex)}, below the least of group ${group}: ${least} is used.`,
        `O anexo B dá S3 = ${figure(byAnnex)}, abaixo do mínimo do grupo ${group}: usa-se ${least}.`,
      ),
    );
  }
  return Math.max(least, byAnnex ?? 0);
}
