import { describeFunctions, type Language } from '../../../worker/functions/index.ts';
import type { Look } from '../../pictures/look.ts';
import { rowsOf } from '../../pictures/table.ts';
import type { Cell } from '../../runtime/types.ts';
import type { Call } from '../call.ts';
import { type Block, type Figure, type Section, TEXT_WIDTH } from './document.ts';
import { inputBlocks } from './inputs.ts';
import { capitalised, type Cells, compactTable, groupsOf, resultTable, type Result, shownCell } from './tables.ts';

const GUTTER = 12;
/** The columns that say what a row is, and where. */
const LEADING = /^(id|name|case|on|top|z|from|to|direction|x|y)$/;

interface Grouping {
  /** Columns that move to a note where all the rows agree. */
  sayOnce: string[];
  /** Rows that disagree in those go into separate tables, so that they always move. */
  split?: boolean;
  without?: string[];
}

/** One model, and the ways in which every kind of report reads and words it. */
export class Source {
  constructor(
    private readonly model: Cell[][],
    private readonly call: Call,
    readonly language: Language,
  ) {}

  say(en: string, pt: string): string {
    return this.language === 'pt' ? pt : en;
  }

  /** `args` follow the model, up to the options. The reader's language is asked first, so that a refusal is in it. */
  async result(name: string, args: Cell[], options = 'output units=kN'): Promise<Result> {
    const ask = async (language: Language, more: string): Promise<Cells> =>
      (await this.call(name, [this.model, ...args, `language=${language}; ${more}`])) as Cells;
    const shown = await ask(this.language, options);
    return { shown, plain: await ask('en', options.replace(/output units=\w+/, '')) };
  }

  table(result: Result, ...without: string[]): Block[] {
    return result.plain.length > 1 ? [resultTable(result, this.language, without)] : [];
  }

  /** A table for each value of one column, under that value as its heading. */
  tablesBy(column: string, result: Result, { sayOnce, without = [], split = false }: Grouping): Block[] {
    return groupsOf(result, [column]).flatMap((group): Block[] => [
      { kind: 'subheading', text: capitalised(String(shownCell(group, column))) },
      ...groupsOf(group, split ? sayOnce : []).flatMap((part) =>
        compactTable(part, this.language, sayOnce, [column, ...without]),
      ),
    ]);
  }

  paragraph(en: string, pt: string): Block {
    return { kind: 'paragraph', text: this.say(en, pt) };
  }

  subheading(en: string, pt: string): Block {
    return { kind: 'subheading', text: this.say(en, pt) };
  }

  /** Pictures side by side, each drawn at its share of the page's width. */
  figures(caption: string, height: number, ...pictures: [share: number, draw: (look: Look) => string][]): Block {
    const figures = pictures.map(([share, draw]): Figure => {
      const width = Math.floor(share * (TEXT_WIDTH - GUTTER * (pictures.length - 1)));
      return { svg: draw({ language: this.language, width, height }), width, height };
    });
    return { kind: 'figures', figures, caption };
  }

  /** The function's warnings, or its notes. */
  messages(result: Result, level: 'warning' | 'note'): string[] {
    return rowsOf(result.plain).flatMap((row, i) =>
      row.text('level') === level ? String(shownCell(result, 'message', i + 1)) : [],
    );
  }

  list(title: Block, items: string[]): Block[] {
    return items.length > 0 ? [title, { kind: 'list', items }] : [];
  }

  async inputs(name: string): Promise<Section> {
    const { language } = this;
    const tables = describeFunctions().find((each) => each.name === name)?.parameters[0].tables ?? [];
    const known = tables.map(({ title, layout, fields }) => ({
      title: title[language],
      isKeys: layout === 'keys',
      fields: [...fields]
        .sort((a, b) => Number(LEADING.test(b.name.en)) - Number(LEADING.test(a.name.en)))
        .map((field) => field.name[language]),
    }));
    const about = this.paragraph(
      'The model as Estai understood it, with the defaults that it took. z is up, x east and y north; azimuths run clockwise from north.',
      'O modelo como o Estai o entendeu, com os valores padrão que adotou. z aponta para cima, x para leste e y para norte; os azimutes contam do norte, no sentido horário.',
    );
    const blocks = inputBlocks(await this.result(name, ['inputs', null], ''), known, language);
    return { title: this.say('Inputs', 'Dados'), blocks: [about, ...blocks] };
  }
}
