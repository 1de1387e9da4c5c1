import {
  BorderStyle,
  Document,
  Footer,
  HeadingLevel,
  ImageRun,
  type IStylesOptions,
  Packer,
  PageNumber,
  Paragraph,
  Tab,
  type Table,
  TableCell,
  TableRow,
  TextRun,
} from 'docx';
import { COLOURS } from '../look.ts';
import { NOT_XML } from '../xlsx/xml.ts';
import type { Block, Figure, Report } from './document.ts';
import { dataTable, PAGE_TEXT, run, shade, tableOf } from './docx-tables.ts';

/** Draws an SVG picture as a PNG of this many pixels across. */
export type Rasteriser = (svg: string, width: number) => Promise<Uint8Array>;

/** About 290 dots to the inch. */
const SHARPNESS = 3;
const A4 = { width: 11_906, height: 16_838 };
const SIDE_MARGIN = (A4.width - PAGE_TEXT) / 2;
const FACT_TAB = 1900;

/** Font sizes are in half points. */
function styles(language: Report['language']): IStylesOptions {
  const heading = (size: number, before: number, after: number): object => ({
    run: { size, bold: true, color: COLOURS.accent },
    paragraph: { spacing: { before, after }, keepNext: true },
  });
  const tight = { spacing: { before: 0, after: 0 } };
  return {
    default: {
      document: {
        run: {
          font: 'Arial',
          size: 19,
          color: COLOURS.ink,
          language: { value: language === 'pt' ? 'pt-BR' : 'en-GB' },
        },
        paragraph: { spacing: { before: 60, after: 100 } },
      },
      title: heading(42, 0, 40),
      heading1: heading(25, 320, 100),
      heading2: heading(20, 180, 60),
    },
    paragraphStyles: [
      { id: 'Cell', name: 'Table cell', run: { size: 14 }, paragraph: tight },
      {
        id: 'Fact',
        name: 'Fact',
        run: { size: 17 },
        paragraph: { ...tight, indent: { left: FACT_TAB, hanging: FACT_TAB } },
      },
      { id: 'Note', name: 'Note', run: { size: 16, color: COLOURS.muted } },
    ],
  };
}

/** Two tables with nothing between them would be joined. */
const gap = (): Paragraph => new Paragraph({ style: 'Cell' });

function sideBySide(rows: Paragraph[][][]): Table {
  const widths = rows[0].map(() => Math.floor(PAGE_TEXT / rows[0].length));
  return tableOf(
    widths,
    rows.map((row) => new TableRow({ cantSplit: true, children: row.map((children) => new TableCell({ children })) })),
  );
}

async function pictureOf({ svg, width, height }: Figure, description: string, toPng: Rasteriser): Promise<ImageRun> {
  const data = await toPng(svg, width * SHARPNESS);
  return new ImageRun({
    type: 'png',
    data,
    transformation: { width, height },
    altText: { name: 'figure', description },
  });
}

function signatureCell([label, value]: [string, string]): Paragraph[] {
  const border = { bottom: { style: BorderStyle.SINGLE, size: 6, color: COLOURS.ink } };
  const line = new Paragraph({
    border,
    keepNext: true,
    spacing: { before: 480, after: 0 },
    indent: { right: 300 },
    children: [run(value)],
  });
  return [line, new Paragraph({ style: 'Note', keepNext: true, children: [run(label)] })];
}

async function contentOf(block: Block, next: Block | undefined, toPng: Rasteriser): Promise<(Paragraph | Table)[]> {
  switch (block.kind) {
    case 'table':
      return [dataTable(block), gap()];
    case 'subheading':
      return [new Paragraph({ heading: HeadingLevel.HEADING_2, children: [run(block.text)] })];
    case 'paragraph':
      return [
        new Paragraph({ keepNext: next !== undefined && next.kind !== 'paragraph', children: [run(block.text)] }),
      ];
    case 'note':
      return [new Paragraph({ style: 'Note', keepNext: next?.kind === 'table', children: [run(block.text)] })];
    case 'equation':
      return [new Paragraph({ indent: { left: 360 }, children: [run(block.text)] })];
    case 'list':
      return block.items.map(
        (item) => new Paragraph({ bullet: { level: 0 }, spacing: { before: 0, after: 50 }, children: [run(item)] }),
      );
    case 'verdict': {
      const headline = new Paragraph({
        children: [run(block.headline, { bold: true, size: 26, color: COLOURS[block.tone] })],
      });
      const cell = new TableCell({
        shading: shade(COLOURS[`${block.tone}Fill`]),
        margins: { left: 200 },
        children: [headline, new Paragraph({ children: [run(block.text)] })],
      });
      return [tableOf([PAGE_TEXT], [new TableRow({ cantSplit: true, children: [cell] })]), gap()];
    }
    case 'figures': {
      const children = await Promise.all(
        block.figures.map((figure) => pictureOf(figure, block.caption.replace(NOT_XML, ''), toPng)),
      );
      return [
        new Paragraph({ alignment: 'center', keepNext: true, children }),
        new Paragraph({ style: 'Note', alignment: 'center', children: [run(block.caption)] }),
      ];
    }
    case 'signature': {
      const cells = block.fields.map(signatureCell);
      return [sideBySide(cells.flatMap((_, i) => (i % 2 === 0 ? [cells.slice(i, i + 2)] : [])))];
    }
  }
}

function footerOf(text: string): Footer {
  const pages = new TextRun({
    children: [new Tab(), PageNumber.CURRENT, ' / ', PageNumber.TOTAL_PAGES],
    size: 16,
    color: COLOURS.muted,
  });
  return new Footer({
    children: [
      new Paragraph({
        style: 'Note',
        tabStops: [{ type: 'right', position: PAGE_TEXT }],
        children: [run(text), pages],
      }),
    ],
  });
}

export async function reportDocx(
  { language, title, subtitle, facts, footer, sections }: Report,
  toPng: Rasteriser,
): Promise<Uint8Array> {
  const children: (Paragraph | Table)[] = [
    new Paragraph({ heading: HeadingLevel.TITLE, children: [run(title)] }),
    new Paragraph({ children: [run(subtitle, { size: 24 })] }),
    ...facts.map(
      ([label, value]) =>
        new Paragraph({
          style: 'Fact',
          children: [run(label, { color: COLOURS.muted }), new TextRun({ children: [new Tab()] }), run(value)],
        }),
    ),
  ];
  const rule = { bottom: { style: BorderStyle.SINGLE, size: 8, color: COLOURS.accent, space: 2 } };
  for (const [i, { title: heading, blocks }] of sections.entries()) {
    children.push(
      new Paragraph({ heading: HeadingLevel.HEADING_1, border: rule, children: [run(`${i + 1}. ${heading}`)] }),
    );
    for (const [at, block] of blocks.entries()) children.push(...(await contentOf(block, blocks[at + 1], toPng)));
  }
  const page = { size: A4, margin: { top: 907, bottom: 1020, left: SIDE_MARGIN, right: SIDE_MARGIN, footer: 450 } };
  const document = new Document({
    title,
    creator: 'Estai',
    lastModifiedBy: 'Estai',
    styles: styles(language),
    sections: [{ properties: { page }, footers: { default: footerOf(footer) }, children }],
  });
  return new Uint8Array(await Packer.toArrayBuffer(document));
}
