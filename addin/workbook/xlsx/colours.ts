import { child, children, type XmlElement } from './xml.ts';

/** The colours that old files, and LibreOffice's, name by number. */
const INDEXED =
  `000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF
  800000 008000 000080 808000 800080 008080 C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF
  000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99
  3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333`.split(
    /\s+/,
  );

/** In the order in which styles number them. */
const THEME_SLOTS = 'lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink'.split(' ');

export type ColourReader = (colour: XmlElement | undefined) => string | undefined;

/** Towards white for a positive tint, and towards black for a negative one. */
const tinted = (hex: string, tint: number): string =>
  hex.replace(/../g, (pair) => {
    const channel = parseInt(pair, 16);
    const level = channel + tint * (tint > 0 ? 255 - channel : channel);
    return Math.round(level).toString(16).padStart(2, '0');
  });

export function colourReader(theme: XmlElement | undefined): ColourReader {
  const scheme = child(child(theme, 'themeElements'), 'clrScheme');
  const themed = THEME_SLOTS.map((slot) => {
    const attributes = children(child(scheme, slot))[0]?.attributes;
    return attributes?.lastClr ?? attributes?.val;
  });
  return (colour) => {
    const { rgb, theme: slot, indexed, tint } = colour?.attributes ?? {};
    const hex = rgb?.slice(-6) ?? themed[Number(slot)] ?? INDEXED[Number(indexed)];
    if (!/^[\dA-F]{6}$/i.test(hex ?? '')) return undefined;
    return `#${tinted(hex, Math.max(-1, Math.min(1, Number(tint) || 0))).toUpperCase()}`;
  };
}
