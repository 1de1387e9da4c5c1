/** The quantities that the user watches, as in "ux 60, M 30, tension A.1". */
import { tiltAndTwist } from '../../solver/algebra/rotation.ts';
import { vectorAt } from '../../solver/algebra/vector.ts';
import { optional, type CellKind } from '../cells/field.ts';
import { quote, text, tidy, Vocabulary, word, type Word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { refuse } from '../errors.ts';

/** Of the values of one gauge, which start at `at`. */
type Measure = (values: Float64Array, at: number) => number;

export interface Quantity {
  readonly word: Word;
  readonly unit: string;
  readonly gauge: 'motion' | 'rotation' | 'section' | 'tension';
  readonly order?: number;
  /** Its place among its gauge's values, or else how it follows from them. */
  readonly from: number | Measure;
}

const sizeOfTwo =
  (first: number): Measure =>
  (values, at) =>
    Math.sqrt(values[at + first] ** 2 + values[at + first + 1] ** 2);

const leaning =
  (key: 'tilt' | 'twist'): Measure =>
  (values, at) =>
    (180 / Math.PI) * tiltAndTwist(vectorAt(values, at), [0, 0, 1])[key];

const components = (letter: string, first: number, rest: Omit<Quantity, 'word' | 'from'>): Record<string, Quantity> =>
  Object.fromEntries(
    ['x', 'y', 'z'].map((axis, i) => [letter + axis, { ...rest, word: word(letter + axis), from: first + i }]),
  );

export const QUANTITIES: Readonly<Record<string, Quantity>> = {
  ...components('u', 0, { unit: 'm', gauge: 'motion' }),
  ...components('v', 0, { unit: 'm/s', gauge: 'motion', order: 1 }),
  ...components('a', 0, { unit: 'm/s²', gauge: 'motion', order: 2 }),
  sway: { word: word('sway', 'deslocamento'), unit: 'm', gauge: 'motion', from: sizeOfTwo(0) },
  acceleration: {
    word: word('acceleration', 'aceleração'),
    unit: 'm/s²',
    gauge: 'motion',
    order: 2,
    from: sizeOfTwo(0),
  },
  ...components('r', 0, { unit: 'rad', gauge: 'rotation' }),
  tilt: { word: WORDS.tilt, unit: 'deg', gauge: 'rotation', from: leaning('tilt') },
  twist: { word: WORDS.twist, unit: 'deg', gauge: 'rotation', from: leaning('twist') },
  ...components('F', 0, { unit: 'N', gauge: 'section' }),
  ...components('M', 3, { unit: 'N m', gauge: 'section' }),
  N: { word: word('N'), unit: 'N', gauge: 'section', from: 6 },
  V: { word: word('V'), unit: 'N', gauge: 'section', from: sizeOfTwo(7) },
  M: { word: word('M'), unit: 'N m', gauge: 'section', from: sizeOfTwo(10) },
  T: { word: word('T'), unit: 'N m', gauge: 'section', from: 9 },
  tension: { word: WORDS.tension, unit: 'N', gauge: 'tension', from: 0 },
};

export interface Watched {
  readonly quantity: Quantity;
  /** As typed: a height or an id. It may be empty. */
  readonly place: string;
}

const NAMES = new Vocabulary(Object.fromEntries(Object.entries(QUANTITIES).map(([key, { word: own }]) => [key, own])));
const MOST_WATCHED = 200;

const watchList: CellKind<Watched[]> = {
  type: 'text',
  read(cell) {
    const parts = tidy(String(cell))
      .split(/\s*(?:[;|]|,(?=\s*\p{L}))\s*/u)
      .filter(Boolean);
    if (parts.length === 0 || parts.length > MOST_WATCHED)
      refuse(
        'bad-input',
        text(`a list has 1 to ${MOST_WATCHED} values.`, `uma lista tem de 1 a ${MOST_WATCHED} valores.`),
      );
    return parts.map((part) => {
      const [typed, ...place] = part.split(' ');
      const key = NAMES.find(typed);
      if (key !== undefined) return { quantity: QUANTITIES[key], place: place.join(' ') };
      const advice = NAMES.advice(typed);
      refuse(
        'unknown-name',
        text(`${quote(typed)} is not a quantity. ${advice.en}`, `${quote(typed)} não é uma grandeza. ${advice.pt}`),
      );
    });
  },
};

export const WATCH = optional(
  word('watch', 'observar', 'monitorar'),
  watchList,
  text(
    'Quantities and their places, as in "ux 60, M 30, M mast, tension A.1". In a frame, a place is a node or a member.',
    'Grandezas e seus locais, como em "ux 60, M 30, M mastro, tração A.1". Em uma estrutura, o local é um nó ou uma barra.',
  ),
);
