import { readField, type Field, type Reading } from './cells/field.ts';
import { settleMark, type DecimalMark } from './cells/numbers.ts';
import { OptionReader, optionWhere, type CommonOptions } from './cells/options.ts';
import { countCells, isBlankRange, toRange, widthOf } from './cells/range.ts';
import { column, table, type Table } from './cells/results.ts';
import { text, type Language, type Text } from './cells/text.ts';
import { WORDS } from './cells/words.ts';
import type { Context, Definition, Remark } from './define.ts';
import { placed, placeOf, refuse, sentence, withinLimit, type Message, type Where } from './errors.ts';

/** A definition, with what is worked out once for all its calls. */
export interface Entry {
  readonly definition: Definition;
  readonly parameters: readonly (readonly [string, Field])[];
  readonly options: OptionReader;
}

export const entryOf = (definition: Definition): Entry => ({
  definition,
  parameters: Object.entries(definition.parameters),
  options: new OptionReader(definition.options ?? {}),
});

type Options = CommonOptions & { messagesOnly?: boolean };

/** One call's arguments as clean values, and all that is said about them. */
export class Arguments implements Context {
  readonly values: Record<string, unknown> = {};
  options: Options;
  private readonly said: { level: Message['level']; message: Remark; where?: Where }[] = [];
  private preferred?: Language;
  private mark?: { settled: DecimalMark | undefined };

  constructor(
    private readonly entry: Entry,
    private readonly given: readonly unknown[],
  ) {
    this.options = entry.options.defaults as Options;
  }

  get language(): Language {
    return this.options.language ?? this.preferred ?? 'en';
  }

  read(): void {
    const { parameters, options, definition } = this.entry;
    const { given } = this;
    let cells = 0;
    for (const argument of given) cells += countCells(argument);
    withinLimit('inputCells', cells);

    let last = given.length - 1;
    while (last >= 0 && (given[last] === undefined || given[last] === null)) last--;
    if (last > parameters.length) {
      const [name, most] = [definition.name, parameters.length + 1];
      refuse(
        'bad-input',
        text(`${name} takes at most ${most} arguments.`, `${name} aceita no máximo ${most} argumentos.`),
      );
    }
    const early =
      last >= 0 &&
      last < parameters.length &&
      !parameters[last][1].required &&
      options.recognises(single(given[last]), parameters[last][1].kind.type === 'text');
    if (early || last === parameters.length) this.readOptions(last);
    for (let index = 0; index < parameters.length; index++) {
      const [key, field] = parameters[index];
      this.values[key] = this.readParameter(field, early && index === last ? undefined : given[index], index);
    }
  }

  private readOptions(index: number): void {
    const reading = this.reading(index, WORDS.options);
    this.options = { ...this.options };
    try {
      this.entry.options.read(toRange(this.given[index], reading.where), reading, this.options);
    } catch (error) {
      throw placed(error, reading.where);
    }
  }

  private readParameter(field: Field, argument: unknown, index: number): unknown {
    if (argument === undefined && !field.required) return field.fallback;
    const reading = this.reading(index, field.word);
    try {
      if (argument === undefined)
        refuse('missing', text(`is missing. ${field.help.en}`, `está faltando. ${field.help.pt}`));
      const range = toRange(argument, reading.where);
      if (!field.required && isBlankRange(range)) return field.fallback;
      if ('readRange' in field.kind) return field.kind.readRange(range, reading);
      if (range.length === 1 && range[0].length <= 1) return readField(field, range[0][0], reading);
      const size = `${range.length} × ${widthOf(range)}`;
      refuse('bad-input', text(`needs one cell, not ${size}.`, `precisa de uma célula, e não de ${size}.`));
    } catch (error) {
      throw placed(error, reading.where);
    }
  }

  private reading(index: number, label: Text): Reading {
    return {
      findMark: () => (this.mark ??= { settled: settleMark(this.given.flat(2)) }).settled,
      where: () => ({ argument: index + 1, label }),
      warn: (message, where) => this.warn(message, where),
      prefer: (language) => (this.preferred = language),
    };
  }

  warn(message: Remark, where?: Where): void {
    this.said.push({ level: 'warning', message, where });
  }

  note(message: Remark, where?: Where): void {
    this.said.push({ level: 'note', message, where });
  }

  warned(): boolean {
    return this.said.some(({ level }) => level === 'warning');
  }

  where(key: string): Where {
    const { parameters, definition } = this.entry;
    const index = parameters.findIndex(([name]) => name === key);
    if (index >= 0) return { argument: index + 1, label: parameters[index][1].word };
    const whole = { argument: parameters.length + 1, label: WORDS.options };
    return definition.options?.[key] ? optionWhere(whole, definition.options[key].word) : whole;
  }

  /** Warnings first, and nothing twice. */
  spoken(): Message[] {
    if (this.said.length === 0) return [];
    const messages = new Map<string, Message>();
    for (const { level, message: said, where } of this.said) {
      const message = sentence(said, where, this.language);
      messages.set(message, where ? { level, message, place: placeOf(where) } : { level, message });
    }
    return [...messages.values()].sort((a, b) => Number(b.level === 'warning') - Number(a.level === 'warning'));
  }

  messages(layout?: 'by case'): Table {
    const columns = [column(WORDS.level), column(WORDS.message)];
    const rows = this.spoken().map(({ level, message }) => [WORDS[level], message] as const);
    if (!layout)
      return table(
        columns,
        rows.map((row) => [...row]),
      );
    const cases = new Map(
      this.said.map(({ message, where }) => [sentence(message, where, this.language), message.case]),
    );
    return table(
      [column(WORDS.case), ...columns],
      rows.map((row) => [cases.get(row[1]) ?? '', ...row]),
    );
  }
}

/** Some hosts hand one cell over as a range of one. */
const single = (argument: unknown): unknown =>
  Array.isArray(argument) && argument.length === 1 && argument[0]?.length === 1 ? argument[0][0] : argument;
