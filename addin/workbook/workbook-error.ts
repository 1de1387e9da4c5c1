import type { Text } from '../../worker/functions/index.ts';

/** A refusal to read, write or use a workbook. `message` is English; a host shows `words[language]`. */
export class WorkbookError extends Error {
  override readonly name = 'WorkbookError';
  readonly code: string;
  readonly words: Text;

  constructor(code: string, words: Text) {
    super(words.en);
    this.code = code;
    this.words = words;
  }
}
