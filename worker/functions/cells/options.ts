import { cellOf, placed, refuse, type Where } from '../errors.ts';
import { optional, readField, vocabularyOf, withDefault, type Fields, type Reading, type Values } from './field.ts';
import { choice, flag } from './kinds.ts';
import { isBlank, type Cell, type Range } from './range.ts';
import { inBoth, quote, text, tidy, Vocabulary, word, type Word } from './text.ts';
import { FORCE_UNITS, splitHeader } from './units.ts';
import { LANGUAGES, WORDS } from './words.ts';

const forceUnits = Object.fromEntries(Object.keys(FORCE_UNITS).map((unit) => [unit, word(unit)]));

/** Every function takes these. One that has an `output` of its own still knows `output=messages`. */
export const COMMON_OPTIONS = {
  language: optional(
    WORDS.language,
    choice(LANGUAGES),
    text('The language of results and messages.', 'O idioma dos resultados e mensagens.'),
  ),
  run: optional(
    word('run', 'executar', 'execução'),
    choice({ local: word('local'), worker: word('worker', 'worker', 'servidor') }),
    text('Where to compute. "Never send my data" overrules it.', 'Onde calcular. "Nunca enviar meus dados" prevalece.'),
  ),
  output: optional(
    WORDS.output,
    choice({ messages: WORDS.messages }),
    text(
      'Gives the warnings and assumptions in place of the result.',
      'Dá os avisos e hipóteses no lugar do resultado.',
    ),
  ),
  outputUnits: withDefault(
    word('output units', 'unidades de saída', 'output unit', 'unidade de saída', 'unidades'),
    choice(forceUnits as Record<keyof typeof FORCE_UNITS, Word>),
    'N',
    text("The result's force unit.", 'A unidade de força do resultado.'),
  ),
  header: withDefault(
    word('header', 'cabeçalho'),
    flag,
    true,
    text("false drops a table's header row.", 'falso omite o cabeçalho da tabela.'),
  ),
};

export type CommonOptions = Values<typeof COMMON_OPTIONS>;

interface Entry {
  key: string;
  value: Cell;
  row?: number;
  column?: number;
}

/** Pairs are split at semicolons and line ends, and at a comma that is followed by another `key=`. */
function entriesOfText(typed: string): Entry[] {
  return typed
    .split(/[;\n]|,(?=\s*\p{L}[^,=;]{0,40}=)/u)
    .map(tidy)
    .filter(Boolean)
    .map((pair) => {
      const at = pair.indexOf('=');
      if (at > 0) return { key: pair.slice(0, at).trim(), value: pair.slice(at + 1).trim() };
      refuse(
        'bad-input',
        text(
          `${quote(pair)} has no value. Write "key=value; key=value", with spaces between the values of a list.`,
          `${quote(pair)} não tem valor. Escreva "chave=valor; chave=valor", com espaços entre os valores de uma lista.`,
        ),
      );
    });
}

function entriesOf(range: Range, reading: Reading): Entry[] {
  if (range.length === 1 && range[0].length === 1)
    return isBlank(range[0][0]) ? [] : entriesOfText(String(range[0][0]));
  return range.flatMap((cells, row): Entry[] => {
    const filled = cells.flatMap((cell, column) => (isBlank(cell) ? [] : [column]));
    if (filled.length === 0) return [];
    if (filled.every((column) => String(cells[column]).includes('='))) {
      return filled.flatMap((column) =>
        entriesOfText(String(cells[column])).map((entry) => ({ ...entry, row, column })),
      );
    }
    const stray = filled.find((column) => column > filled[0] + 1);
    if (stray === undefined)
      return [{ key: tidy(String(cells[filled[0]])), value: cells[filled[0] + 1], row, column: filled[0] + 1 }];
    const reason = text('options take two columns: key and value.', 'as opções ocupam duas colunas: chave e valor.');
    refuse('bad-input', reason, cellOf(reading.where(), row, stray));
  });
}

export const optionWhere = ({ argument }: Where, name: Word): Where => ({
  argument,
  label: inBoth((language) => `${language === 'pt' ? 'opção' : 'option'} ${name[language]}`),
});

const MESSAGES = new Vocabulary({ messages: WORDS.messages });

/** Reads the last argument of one function: its own options, and the common ones. */
export class OptionReader {
  private readonly fields: Fields;
  private readonly known: Vocabulary;
  readonly defaults: Readonly<Record<string, unknown>>;

  constructor(own: Fields) {
    this.fields = { ...COMMON_OPTIONS, ...own };
    this.known = vocabularyOf(this.fields);
    this.defaults = Object.fromEntries(Object.entries(this.fields).map(([key, field]) => [key, field.fallback]));
  }

  /**
   * Whether a text holds options, and so may stand in the place of a skipped argument. A misspelt key counts too, to be
   * refused as one, unless that argument is a name of the user's own.
   */
  recognises(typed: unknown, mayBeName: boolean): boolean {
    if (typeof typed !== 'string' || !typed.includes('=')) return false;
    return !mayBeName || this.known.find(typed.slice(0, typed.indexOf('='))) !== undefined;
  }

  /** Fills `values`, so that the language is known even when a later option is refused. */
  read(range: Range, reading: Reading, values: Record<string, unknown>): void {
    const plain = { ...reading, findMark: () => 'plain' as const };
    const entries = entriesOf(range, reading).map((entry) => {
      const { name, unit } = splitHeader(entry.key);
      return { entry, unit, key: this.known.find(name) };
    });
    entries.sort((a, b) => Number(b.key === 'language') - Number(a.key === 'language'));
    const seen = new Set<string>();
    for (const { entry, unit, key } of entries) {
      const where = (): Where => {
        const whole = key ? optionWhere(reading.where(), this.fields[key].word) : reading.where();
        return entry.row === undefined ? whole : cellOf(whole, entry.row, entry.column);
      };
      if (!key) {
        const [typed, advice] = [quote(entry.key), this.known.advice(entry.key)];
        refuse(
          'unknown-name',
          text(`${typed} is not an option here. ${advice.en}`, `${typed} não é uma opção aqui. ${advice.pt}`),
          where(),
        );
      }
      if (key === 'output' && MESSAGES.find(String(entry.value))) {
        values.messagesOnly = true;
        continue;
      }
      if (seen.has(key)) refuse('bad-input', text('is given twice.', 'foi dada duas vezes.'), where());
      seen.add(key);
      try {
        // In a text, a 0 was typed and is no blank: it stands, or is refused.
        const field = this.fields[key];
        const typedZero = entry.row === undefined && entry.value !== '' && 'read' in field.kind;
        values[key] = typedZero
          ? field.kind.read(entry.value as string, plain, unit)
          : readField(field, entry.value, plain, unit, 'keyed');
      } catch (error) {
        throw placed(error, where);
      }
    }
  }
}
