/** Asks the calculator for the tables that pictures are drawn from. */
import type { Language } from '../../../worker/functions/index.ts';
import type { Table } from '../../pictures/table.ts';
import type { Argument, Calculator, Outcome } from '../../runtime/types.ts';
import { withOptions, type Options } from '../subject/options.ts';

export class Tables {
  constructor(
    private readonly calculator: Calculator,
    readonly language: Language,
    private readonly signal: AbortSignal,
    private readonly options?: Options,
  ) {}

  /** In the reader's language. `own` are options such as `model=full`. */
  outcome(name: string, args: Argument[], own: string[] = [], language = this.language): Promise<Outcome> {
    const all = withOptions(name, args, this.options, [...own, `language=${language}`]);
    return this.calculator.call(name, all, { signal: this.signal });
  }

  /** In English, which is how pictures read a table. A refusal comes in the reader's language. */
  async english(name: string, args: Argument[], own: string[] = []): Promise<Table> {
    try {
      return (await this.outcome(name, args, own, 'en')).value as Table;
    } catch (error) {
      if (this.language !== 'en' && (error as { code?: string }).code !== 'cancelled')
        await this.outcome(name, args, own);
      throw error;
    }
  }

  /** English headers, to find the columns by, over rows in the reader's language. */
  async spoken(name: string, args: Argument[], own: string[] = []): Promise<Table> {
    const table = await this.english(name, args, own);
    if (this.language === 'en') return table;
    return [table[0], ...((await this.outcome(name, args, own)).value as Table).slice(1)];
  }
}
