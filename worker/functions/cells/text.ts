import { distance } from 'fastest-levenshtein';

export type Language = 'en' | 'pt';

/** Something that we say, in both languages. */
export interface Text {
  readonly en: string;
  readonly pt: string;
}

/** Something that users type too. It is read in either language, or by a synonym. */
export interface Word extends Text {
  readonly synonyms?: readonly string[];
}

export const text = (en: string, pt: string): Text => ({ en, pt });

export const word = (en: string, pt: string = en, ...synonyms: string[]): Word => ({ en, pt, synonyms });

/** Builds a text from parts that are themselves in both languages. */
export const inBoth = (say: (language: Language) => string): Text => ({ en: say('en'), pt: say('pt') });

export const asText = (value: string | Text): Text => (typeof value === 'string' ? text(value, value) : value);

/** Without the invisible characters and odd spaces that come with pasted text. */
export function tidy(typed: string): string {
  return /^[!-~]*$/.test(typed)
    ? typed
    : typed
        .replace(/\p{Cf}/gu, '')
        .replace(/\s+/g, ' ')
        .trim()
        .normalize('NFC');
}

/** What is left of a name once letter case, accents and spacing are set aside. */
export function fold(typed: string): string {
  if (/^[a-z0-9]*$/i.test(typed)) return typed.toLowerCase();
  return tidy(typed).normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Our own words are also known with hyphens, underscores or no spaces at all: `pre tensao`, `point_loads`. */
const squeeze = (typed: string): string => fold(typed).replace(/[\s_\-–—]+|:$/g, '');

const spellings = ({ en, pt, synonyms = [] }: Word): string[] => [en, pt, ...synonyms];

export function nearest(typed: string, known: readonly string[]): string | undefined {
  const wanted = squeeze(typed.slice(0, 60));
  const gaps = known.map((name) => distance(wanted, squeeze(name)));
  return known[gaps.indexOf(Math.min(...gaps))];
}

/** A slip of the finger gets its word in the language that was typed. Anything further off gets one in the reader's. */
export function nearestWord(typed: string, words: readonly Text[]): Text {
  const among = (known: string[]): string => nearest(typed, known) ?? '';
  const best = among(words.flatMap(({ en, pt }) => [en, pt]));
  const isSlip = distance(squeeze(typed.slice(0, 60)), squeeze(best)) <= best.length / 3;
  return inBoth((language) => (isSlip ? best : among(words.map((known) => known[language]))));
}

/** Finds which of some words was typed. */
export class Vocabulary<Key extends string = string> {
  private keys?: Map<string, Key>;

  constructor(readonly words: Readonly<Record<Key, Word>>) {}

  find(typed: string): Key | undefined {
    this.keys ??= new Map(
      (Object.keys(this.words) as Key[]).flatMap((key) =>
        spellings(this.words[key]).map((spelling) => [squeeze(spelling), key] as const),
      ),
    );
    return this.keys.get(typed) ?? this.keys.get(squeeze(typed));
  }

  list(): Text {
    return inBoth((language) =>
      Object.values<Word>(this.words)
        .map((known) => known[language])
        .join(', '),
    );
  }

  /** The end of a refusal: the nearest known word, then all of them. */
  advice(typed: string): Text {
    const [guess, all] = [nearestWord(typed, Object.values<Word>(this.words)), this.list()];
    return text(
      `The nearest is "${guess.en}". Known: ${all.en}.`,
      `O mais próximo é "${guess.pt}". Conhecidos: ${all.pt}.`,
    );
  }
}

/** A user's cell inside a message, cut short. */
export function quote(typed: unknown): string {
  const whole = String(typed);
  return `"${whole.length > 60 ? `${whole.slice(0, 57)}…` : whole}"`;
}

/** A number inside a message. Both languages keep the decimal point, so that it can be typed back as an option. */
export const figure = (value: number, digits: number = 4): string => String(Number(value.toPrecision(digits)));
