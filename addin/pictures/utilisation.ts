import type { ColourBar } from './key.ts';
import { paletteOf, rampColour, type Look } from './look.ts';
import { wordsIn } from './words.ts';

export function utilisationColour(value: number | undefined, look: Look): string {
  const palette = paletteOf(look);
  if (value === undefined) return palette.ghost;
  return value > 1 ? palette.danger : rampColour(palette, value);
}

export function utilisationBar(look: Look): ColourBar {
  const words = wordsIn(look.language);
  return {
    title: words.utilisation,
    colourAt: (share) => utilisationColour(share, look),
    ends: ['0', '1'],
    beyond: { colour: paletteOf(look).danger, words: words.fails },
  };
}
