import { child, children, NOT_XML, textOf, type XmlElement } from './xml.ts';

const code = (character: string): string => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** A character that XML cannot hold is stored as `_x0001_`, and so is the first `_` of a text that looks like that. */
export const storedText = (text: string): string => text.replace(/_(?=x[\dA-F]{4}_)/gi, code).replace(NOT_XML, code);

export const plainText = (stored: string): string =>
  stored.replace(/_x([\dA-F]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** A shared or inline string: one text, or several runs that each have their own font. */
export const richText = (item: XmlElement | undefined): string =>
  plainText([item, ...children(item, 'r')].map((run) => textOf(child(run, 't'))).join(''));
