/** A report as plain data, which is written out as HTML and as .docx. No text in it is markup, but for `Figure.svg`. */
import type { Language } from '../../../worker/functions/index.ts';

export type Tone = 'pass' | 'fail' | 'doubt';

export interface TableCell {
  text: string;
  tone?: Tone;
}

export interface TableBlock {
  kind: 'table';
  /** With no names, the table has no header row. */
  columns: { name: string; numeric: boolean }[];
  rows: TableCell[][];
}

/** Sizes are in CSS pixels, of which a page's text is `TEXT_WIDTH` wide. */
export interface Figure {
  svg: string;
  width: number;
  height: number;
}

export const TEXT_WIDTH = 672;

export type Block =
  | TableBlock
  | { kind: 'subheading' | 'paragraph' | 'note' | 'equation'; text: string }
  | { kind: 'verdict'; tone: Tone; headline: string; text: string }
  | { kind: 'list'; items: string[] }
  /** Side by side. */
  | { kind: 'figures'; figures: Figure[]; caption: string }
  /** Lines to write on, each with its label and what is known of it. */
  | { kind: 'signature'; fields: [label: string, value: string][] };

export interface Section {
  title: string;
  blocks: Block[];
}

export interface Report {
  language: Language;
  title: string;
  subtitle: string;
  facts: [label: string, value: string][];
  /** At the foot of every page: the version and the start of the model's hash. */
  footer: string;
  sections: Section[];
}
