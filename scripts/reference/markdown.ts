import { reference, type Block } from './content.ts';

const NOTICE =
  '<!-- Written by `npm run docs` from the definitions in worker/functions. Change those, not this page. -->';

const escaped = (text: string): string => text.replace(/[\\|*<]/g, '\\$&');
const tableRow = (cells: string[]): string => `| ${cells.join(' | ')} |`;

function toMarkdown(block: Block): string {
  if ('heading' in block) return `${'#'.repeat(block.level)} ${block.heading}`;
  if ('text' in block) return escaped(block.text);
  if ('code' in block) return `\`\`\`\n${block.code}\n\`\`\``;
  const named = (name: string): string => (block.linked ? `[\`${name}\`](#${name.toLowerCase()})` : `\`${name}\``);
  const rows = block.rows.map(([name, ...rest]) => [named(name), ...rest.map(escaped)]);
  return [block.header, block.header.map(() => '---'), ...rows].map(tableRow).join('\n');
}

export const referencePage = (): string => `${[NOTICE, ...reference('en').map(toMarkdown)].join('\n\n')}\n`;
