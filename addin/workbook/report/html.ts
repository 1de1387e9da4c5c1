import { escape } from '../../pictures/svg.ts';
import { COLOURS } from '../look.ts';
import type { Block, Report, TableBlock } from './document.ts';

/** A CSS string in which nothing can end the string or the style sheet. */
const cssString = (text: string): string =>
  `"${text.replace(/[^\w .]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`;

const tone = (name: 'pass' | 'fail' | 'doubt'): string =>
  `.${name} { color: ${COLOURS[name]}; background: ${COLOURS[`${name}Fill`]}; }`;

const styleSheet = (footer: string): string => `
@page {
  size: A4; margin: 16mm 16mm 18mm;
  @bottom-left { content: ${cssString(footer)}; font: 7.5pt Arial, sans-serif; color: ${COLOURS.muted}; }
  @bottom-right { content: counter(page) " / " counter(pages); font: 7.5pt Arial, sans-serif; color: ${COLOURS.muted}; }
}
html { font: 9.5pt/1.4 Arial, Arimo, "Liberation Sans", sans-serif; color: ${COLOURS.ink}; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { margin: 0; background: #fff; overflow-wrap: break-word; }
@media screen { html { background: #e9ecef; } body { max-width: 178mm; margin: 8mm auto; padding: 16mm; } section { overflow-x: auto; } }
h1, h2, h3 { color: ${COLOURS.accent}; break-after: avoid; }
h1 { font-size: 21pt; line-height: 1.1; margin: 0; }
h2 { font-size: 12.5pt; margin: 16pt 0 6pt; padding-bottom: 2pt; border-bottom: 1pt solid ${COLOURS.accent}; }
h3 { font-size: 10pt; margin: 10pt 0 3pt; }
p, ul { margin: 5pt 0; orphans: 3; widows: 3; }
ul { padding-left: 14pt; }
li { margin: 2pt 0; }
p:has(+ table), p:has(+ h3), p:has(+ .equation) { break-after: avoid; }
.subtitle { font-size: 12pt; margin: 3pt 0 8pt; }
.note, figcaption { font-size: 8pt; color: ${COLOURS.muted}; }
.equation { margin-left: 18pt; white-space: pre-wrap; }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 1pt 12pt; margin: 0; font-size: 8.5pt; }
dt { color: ${COLOURS.muted}; }
dd { margin: 0; }
p.note:has(+ table) { margin: 0; white-space: pre-wrap; color: inherit; }
tbody:first-child td:nth-child(odd) { color: ${COLOURS.muted}; }
tbody:first-child td:nth-child(even) { padding-right: 18pt; }
table { border-collapse: collapse; width: 100%; margin: 4pt 0 8pt; font-size: 7.5pt; line-height: 1.25; }
table.narrow { width: auto; min-width: 50%; }
table.short, tr, .figures, .verdict, .signature { break-inside: avoid; }
th, td { padding: 2pt 4pt; text-align: left; border-bottom: 0.5pt solid ${COLOURS.rule}; vertical-align: top; }
th { background: ${COLOURS.header}; vertical-align: bottom; }
.number { text-align: right; }
.number + :not(.number) { padding-left: 8pt; }
table.wide :is(th, td) { font-size: 7pt; padding-inline: 2.5pt; }
td.brief { white-space: nowrap; }
td.long { overflow-wrap: anywhere; min-width: 28mm; }
${tone('pass')} ${tone('fail')} ${tone('doubt')}
td.fail { font-weight: bold; }
.verdict { padding: 7pt 10pt; margin: 6pt 0; border-left: 4pt solid; }
.verdict strong { display: block; font-size: 13pt; }
.verdict span { color: ${COLOURS.ink}; }
figure { margin: 0; }
.figures { margin: 8pt 0; }
.figures div { display: flex; justify-content: space-between; }
.figures svg { min-width: 0; height: auto; }
figcaption { text-align: center; margin-top: 2pt; }
.signature { display: grid; grid-template-columns: 1fr 1fr; gap: 0 24pt; break-before: avoid; }
.signature div { display: flex; align-items: end; min-height: 36pt; border-bottom: 0.75pt solid; }
`;

const tag = (name: string, text: string, className = ''): string =>
  `<${name}${className && ` class="${className}"`}>${escape(text)}</${name}>`;

function tableHtml({ columns, rows }: TableBlock): string {
  const classOf = (column: number, text: string): string =>
    (columns[column].numeric ? 'number ' : '') + (/\S{24}/.test(text) ? 'long' : text.length <= 13 ? 'brief' : '');
  const header = columns.map(({ name, numeric }) => tag('th', name, numeric ? 'number' : '')).join('');
  const body = rows.map(
    (row) =>
      `<tr>${row.map(({ text, tone = '' }, i) => tag('td', text, `${classOf(i, text)} ${tone}`.trim())).join('')}</tr>`,
  );
  const isNarrow = columns.length <= 4 && rows.every((row) => row.every(({ text }) => text.length < 40));
  const classes = [isNarrow && 'narrow', columns.length > 13 && 'wide', rows.length <= 12 && 'short']
    .filter(Boolean)
    .join(' ');
  const head = columns.some(({ name }) => name) ? `<thead><tr>${header}</tr></thead>` : '';
  return `<table class="${classes}">${head}<tbody>\n${body.join('\n')}</tbody></table>`;
}

function blockHtml(block: Block): string {
  switch (block.kind) {
    case 'table':
      return tableHtml(block);
    case 'subheading':
      return tag('h3', block.text);
    case 'paragraph':
      return tag('p', block.text);
    case 'note':
    case 'equation':
      return tag('p', block.text, block.kind);
    case 'verdict':
      return `<div class="verdict ${block.tone}">${tag('strong', block.headline)} ${tag('span', block.text)}</div>`;
    case 'list':
      return `<ul>${block.items.map((item) => tag('li', item)).join('')}</ul>`;
    case 'figures':
      return `<figure class="figures"><div>${block.figures.map(({ svg }) => svg).join('')}</div>${tag('figcaption', block.caption)}</figure>`;
    case 'signature': {
      const fields = block.fields.map(([label, value]) => `<div>${escape(value)}</div>${tag('span', label, 'note')}`);
      return `<div class="signature">${fields.map((field) => `<figure>${field}</figure>`).join('')}</div>`;
    }
  }
}

/** One file that loads nothing and runs nothing. */
export function reportHtml({ language, title, subtitle, facts, footer, sections }: Report): string {
  const parts = sections.map(
    (section, i) =>
      `<section>\n${tag('h2', `${i + 1}. ${section.title}`)}\n${section.blocks.map(blockHtml).join('\n')}\n</section>`,
  );
  return `<!doctype html>
<html lang="${language === 'pt' ? 'pt-BR' : 'en'}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
${tag('title', `${title}: ${subtitle}`)}
<style>${styleSheet(footer)}</style>
</head>
<body>
<header>
${tag('h1', title)}
${tag('p', subtitle, 'subtitle')}
<dl>${facts.map(([label, value]) => tag('dt', label) + tag('dd', value)).join('')}</dl>
</header>
${parts.join('\n')}
</body>
</html>
`;
}
