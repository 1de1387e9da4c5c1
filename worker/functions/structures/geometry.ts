import type { Vector } from '../../solver/algebra/vector.ts';
import { column, table, type Column, type ResultCell, type Table } from '../cells/results.ts';
import { text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';

export const NODE = text('node', 'nó');
export const MEMBER = text('member', 'barra');

/** A column for each of some symbols, all in one unit. */
export const columnsIn = (unit: string, symbols: string): Column[] =>
  symbols.split(' ').map((symbol) => column(symbol, unit));

export interface DrawnNode {
  readonly name: ResultCell;
  readonly position: Vector;
  readonly support: ResultCell;
}

interface DrawnMember {
  readonly name: ResultCell;
  readonly kind: ResultCell;
  readonly from: DrawnNode;
  readonly to: DrawnNode;
}

const COLUMNS = [
  ...[MEMBER, WORDS.kind, WORDS.from, WORDS.to].map((name) => column(name)),
  ...columnsIn('m', 'x1 y1 z1 x2 y2 z2'),
  column(text('from support', 'apoio inicial')),
  column(text('to support', 'apoio final')),
];

/** What a picture needs of a frame or a net. */
export const geometryTable = (members: readonly DrawnMember[]): Table =>
  table(
    COLUMNS,
    members.map(({ name, kind, from, to }) => [
      ...[name, kind, from.name, to.name],
      ...[...from.position, ...to.position],
      ...[from.support, to.support],
    ]),
  );
