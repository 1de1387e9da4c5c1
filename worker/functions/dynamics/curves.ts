/** S-N curves by name or by points, and the wind climate over which damage adds up. */
import {
  EUROCODE_CATEGORIES,
  eurocodeCurve,
  NBR_CATEGORIES,
  nbrCurve,
  type Curve,
} from '../../solver/dynamics/fatigue.ts';
import { optional, withDefault, type CellKind } from '../cells/field.ts';
import { quantity } from '../cells/kinds.ts';
import { fold, quote, text, word, type Text } from '../cells/text.ts';
import { refuse } from '../errors.ts';

export interface Detail {
  readonly name: string;
  readonly curve: Curve;
  readonly source: Text;
}

const NBR_NAMES = Object.keys(NBR_CATEGORIES) as (keyof typeof NBR_CATEGORIES)[];

export const detailName: CellKind<Detail> = {
  type: 'text',
  read(cell) {
    const typed = fold(String(cell).replace(/[’′´]/g, "'"))
      .replace(/^(en ?1993-1-9|nbr ?8800|en|ec3|nbr|fat|category|categoria)|mpa$/g, '')
      .trim();
    const number = EUROCODE_CATEGORIES.find((category) => category === Number(typed));
    if (number) {
      const source = text(
        `Detail category ${number} of EN 1993-1-9, 7.1, as two public transcriptions give it.`,
        `Categoria de detalhe ${number} da EN 1993-1-9, 7.1, conforme duas transcrições públicas.`,
      );
      return { name: String(number), curve: eurocodeCurve(number), source };
    }
    const letter = NBR_NAMES.find((name) => name.toLowerCase() === typed);
    if (letter) {
      const source = text(
        `Detail category ${letter} of NBR 8800:2008, K.4, as one public transcription gives it. Once any range passes the threshold, all cycles count.`,
        `Categoria de detalhe ${letter} da NBR 8800:2008, K.4, conforme uma transcrição pública. Se alguma faixa passa do limiar, todos os ciclos contam.`,
      );
      return { name: letter, curve: nbrCurve(letter), source };
    }
    const [numbers, letters] = [EUROCODE_CATEGORIES.join(', '), NBR_NAMES.join(', ')];
    const reason = text(
      `${quote(cell)} is not a detail category. EN 1993-1-9 has ${numbers}; NBR 8800 has ${letters}.`,
      `${quote(cell)} não é uma categoria de detalhe. A EN 1993-1-9 tem ${numbers}; a NBR 8800 tem ${letters}.`,
    );
    refuse('unknown-name', reason);
  },
};

export const CLIMATE_FIELDS = {
  weibullScale: optional(
    word('Weibull scale', 'escala de Weibull'),
    quantity('m/s', { min: 0.5, max: 30 }),
    text(
      "The scale of the site's ten-minute mean speeds: about 1.13 times their yearly mean.",
      'A escala das velocidades médias de dez minutos no local: cerca de 1,13 vezes a média anual.',
    ),
  ),
  weibullShape: withDefault(
    word('Weibull shape', 'forma de Weibull'),
    quantity('', { min: 1, max: 6 }),
    2,
    text("The shape of those speeds' distribution.", 'A forma da distribuição dessas velocidades.'),
  ),
};

export const FATIGUE_FACTOR = withDefault(
  word('stress factor', 'fator de tensão', 'factor', 'fator'),
  quantity('', { min: 1, max: 20 }),
  1,
  text(
    'Multiplies every stress range: the partial factors, times any stress concentration.',
    'Multiplica toda faixa de tensão: os coeficientes de ponderação, vezes alguma concentração de tensões.',
  ),
);

/** For a life or a count that has no end: a result's cell cannot hold an infinite number. */
export const orEndless = (value: number): number | string => (value < 1e100 ? value : '∞');
