import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { writeToSite } from './paths.ts';

const SIZES = [16, 32, 64, 80];

/** A mast with two levels of guys. */
const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">
  <rect width="32" height="32" rx="6" fill="#17456b"/>
  <g fill="none" stroke="#fff" stroke-linecap="round" stroke-linejoin="round">
    <path d="M16 4V27" stroke-width="2.6"/>
    <path d="M4 27Q11.5 19 16 7Q20.5 19 28 27M4 27Q11 23.5 16 17Q21 23.5 28 27" stroke-width="1.3"/>
  </g>
</svg>`;

export async function buildIcons(): Promise<void> {
  await initWasm(await readFile(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')));
  for (const size of SIZES) {
    const picture = new Resvg(ICON, { fitTo: { mode: 'width', value: size } }).render();
    await writeToSite(`icon-${size}.png`, picture.asPng());
  }
}
