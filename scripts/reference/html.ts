import { html, raw } from 'hono/html';
import { VERSION, type Language } from '../../worker/functions/index.ts';
import { localised } from '../build/metadata.ts';
import { reference, type Block } from './content.ts';

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif; }
body { max-width: 60rem; margin: 0 auto; padding: 1rem; }
nav { display: flex; justify-content: space-between; }
h2 { margin-top: 2.5rem; border-bottom: 2px solid #3b7bb0; }
pre { padding: 0.75rem; background: #8882; white-space: pre-wrap; overflow-wrap: anywhere; }
table { display: block; overflow-x: auto; margin: 1rem 0; border-collapse: collapse; }
th, td { padding: 0.25rem 1rem 0.25rem 0; border-bottom: 1px solid #8884; text-align: left; vertical-align: top; }
td:first-child { white-space: nowrap; }
`;

const LANGUAGES = { en: { tag: 'en', name: 'English' }, pt: { tag: 'pt-BR', name: 'Português' } };

type Markup = ReturnType<typeof html>;

function toHtml(block: Block): Markup {
  if ('heading' in block) {
    const id = block.id && html` id="${block.id}"`;
    return html`${raw(`<h${block.level}`)}${id}>${block.heading}${raw(`</h${block.level}>`)}`;
  }
  if ('text' in block) return html`<p>${block.text}</p>`;
  if ('code' in block) return html`<pre>${block.code}</pre>`;
  const named = (name: string): Markup | string => (block.linked ? html`<a href="#${name}">${name}</a>` : name);
  const rows = block.rows.map(
    ([name, ...rest]) =>
      html`<tr>
        <td><code>${named(name)}</code></td>
        ${rest.map((cell) => html`<td>${cell}</td>`)}
      </tr>`,
  );
  return html`<table>
    <tr>
      ${block.header.map((title) => html`<th>${title}</th>`)}
    </tr>
    ${rows}
  </table>`;
}

/** The page that the manifest and each function's "help" link lead to. */
export function helpPage(language: Language): string {
  const other = language === 'en' ? 'pt' : 'en';
  return String(
    html`<!doctype html>
      <html lang="${LANGUAGES[language].tag}">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <title>Estai</title>
          <link rel="icon" href="icon-32.png" />
          <style>
            ${raw(STYLE)}
          </style>
        </head>
        <body>
          <nav>
            <span>Estai ${VERSION}</span
            ><a href="${localised('help', 'html', other)}" lang="${LANGUAGES[other].tag}">${LANGUAGES[other].name}</a>
          </nav>
          <main>${reference(language).map(toHtml)}</main>
        </body>
      </html>`,
  ).replace(/>\s*\n\s*</g, '><');
}
