import type { CellStyle, Highlight } from '../workbook.ts';
import { colourReader } from './colours.ts';
import { Package, relationId } from './package.ts';
import { readCellStyles, readHighlightStyles } from './read-styles.ts';
import { richText } from './text.ts';
import { child, children, localName, type XmlElement } from './xml.ts';
import { notAWorkbook, unpack } from './zip.ts';

/** One tab of the file. Only a worksheet has cells; chart sheets and the like pass through. */
export interface Tab {
  id: number;
  name: string;
  path: string;
  isWorksheet: boolean;
  /** Its `<sheet>` in the workbook's part. */
  entry: XmlElement;
}

/** An open file, with what all its sheets share. */
export interface Book {
  parts: Package;
  /** The workbook's own part. */
  path: string;
  tabs: Tab[];
  strings: string[];
  styles: CellStyle[];
  highlightStyles: Highlight['style'][];
}

export const openXlsx = (bytes: Uint8Array): Book => openBook(new Package(unpack(bytes)));

export function openBook(parts: Package): Book {
  const path = parts.related('', 'officeDocument');
  if (!path?.endsWith('.xml') || localName(parts.read(path).name) !== 'workbook') throw notAWorkbook('xl/workbook.xml');
  const [strings, styles, theme] = ['sharedStrings', 'styles', 'theme'].map((kind) => {
    const related = parts.related(path, kind);
    return related === undefined ? undefined : parts.read(related);
  });
  const relations = new Map(parts.relations(path).map((relation) => [relation.id, relation]));
  const tabs = children(child(parts.read(path), 'sheets')).map((entry) => {
    const relation = relations.get(relationId(entry) ?? '');
    const { sheetId, name = '' } = entry.attributes;
    return {
      id: Number(sheetId),
      name,
      path: relation?.path ?? '',
      isWorksheet: relation?.kind === 'worksheet',
      entry,
    };
  });
  const colourOf = colourReader(theme);
  return {
    parts,
    path,
    tabs,
    strings: children(strings, 'si').map(richText),
    styles: readCellStyles(styles, colourOf),
    highlightStyles: readHighlightStyles(styles, colourOf),
  };
}
