import { paletteOf, type Look } from './look.ts';

export type Pixel = [x: number, y: number];
export type Attributes = Record<string, string | number | undefined>;

/** XML allows no control character, even escaped, so they become spaces. */
export const escape = (text: string): string =>
  text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`).replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');

const round = (value: number): number => Math.round(value * 100) / 100;

/** `content` is markup; the user's words enter only through attributes, `text` and `tooltip`, which escape them. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${typeof value === 'number' ? round(value) : escape(value)}"`,
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

export const text = ([x, y]: Pixel, words: string, attributes: Attributes = {}): string =>
  element('text', { x, y, ...attributes }, escape(words));

export const tooltip = (words: string | undefined): string => (words ? element('title', {}, escape(words)) : '');

export const pathData = (pixels: Pixel[]): string =>
  pixels.map(([x, y], at) => `${at === 0 ? 'M' : 'L'}${round(x)} ${round(y)}`).join('');

export const polyline = (pixels: Pixel[], stroke: string, attributes: Attributes = {}): string =>
  element('path', { d: pathData(pixels), fill: 'none', stroke, ...attributes });

/** An estimate, since there is nothing here to measure with. */
export const textWidth = (words: string): number => words.length * 5.7 + (words.match(/[mMW]/g)?.length ?? 0) * 4;

export function shorten(words: string, width: number): string {
  const room = Math.floor(width / textWidth('n'));
  return words.length <= room ? words : `${words.slice(0, Math.max(room - 1, 0))}…`;
}

/** Text with a rim of the paper's colour, to be read over lines. */
export const haloText = (at: Pixel, words: string, look: Look, attributes: Attributes = {}): string =>
  text(at, words, { stroke: paletteOf(look).paper, 'stroke-width': 4, 'paint-order': 'stroke', ...attributes });

export function svgDocument(look: Look, description: string, parts: string[]): string {
  const { width, height } = look;
  const { paper, ink } = paletteOf(look);
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'aria-label': description,
    'font-family': 'Arial, Arimo, sans-serif',
    'font-size': 11,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
    fill: ink,
  };
  return element('svg', attributes, element('rect', { width, height, fill: paper }) + parts.join(''));
}
