import { fold, nearest, quote, text, type Text } from '../cells/text.ts';
import { refuse, type Where } from '../errors.ts';

/** Finds the user's own names for things, whatever their letter case and accents. */
export class Directory {
  readonly names: string[] = [];
  private readonly numbers = new Map<string, number>();

  /** `what` completes "… is not": "a node", say. */
  constructor(private readonly what: Text) {}

  find(name: string): number | undefined {
    return this.numbers.get(fold(name));
  }

  /** The name's number, which is new if the name is. */
  enter(name: string): number {
    const key = fold(name);
    if (!this.numbers.has(key)) this.numbers.set(key, this.names.push(name) - 1);
    return this.numbers.get(key) as number;
  }

  enterOnce(name: string, where: () => Where): void {
    if (this.names.length === this.enter(name)) return;
    const reason = text(
      `${quote(name)} is already ${this.what.en}. Give each its own name.`,
      `${quote(name)} já é ${this.what.pt}. Dê a cada um seu próprio nome.`,
    );
    refuse('bad-input', reason, where());
  }

  require(name: string, where: () => Where): number {
    const number = this.find(name);
    if (number !== undefined) return number;
    const guess = nearest(name, this.names);
    const reason = text(
      `${quote(name)} is not ${this.what.en} of this model.${guess ? ` The nearest is ${quote(guess)}.` : ''}`,
      `${quote(name)} não é ${this.what.pt} deste modelo.${guess ? ` O mais próximo é ${quote(guess)}.` : ''}`,
    );
    refuse('unknown-name', reason, where());
  }
}
