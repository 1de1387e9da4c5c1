import type { Language } from '../../worker/functions/index.ts';

/** How a picture is drawn. Sizes are in pixels, and text is always 11 high. */
export interface Look {
  language: Language;
  width: number;
  height: number;
  dark?: boolean;
}

interface Palette {
  paper: string;
  ink: string;
  muted: string;
  /** The unloaded structure behind a deflected one, and members that have no value. */
  ghost: string;
  grid: string;
  danger: string;
  antenna: string;
  series: string[];
  /** From a low value to a high one. It keeps clear of red, which means failure. */
  ramp: string[];
}

const LIGHT: Palette = {
  paper: '#ffffff',
  ink: '#242424',
  muted: '#616161',
  ghost: '#bdbdbd',
  grid: '#e6e6e6',
  danger: '#c50f1f',
  antenna: '#8764b8',
  series: ['#0f6cbd', '#ca5010', '#107c41', '#8764b8', '#986f0b', '#038387'],
  ramp: ['#2b6cc4', '#12969b', '#5aa02c', '#e09b00'],
};

const DARK: Palette = {
  paper: '#292929',
  ink: '#f0f0f0',
  muted: '#adadad',
  ghost: '#666666',
  grid: '#3d3d3d',
  danger: '#ff6b76',
  antenna: '#b696e0',
  series: ['#62abf5', '#f7945f', '#5ec788', '#b696e0', '#e0c060', '#4cc2c4'],
  ramp: ['#5b9bf0', '#35c0c4', '#8ccb52', '#ffc43d'],
};

export const paletteOf = (look: Look): Palette => (look.dark ? DARK : LIGHT);

/** The ramp's colour at a share of its length. */
export function rampColour({ ramp }: Palette, share: number): string {
  const position = Math.min(Math.max(share, 0), 1) * (ramp.length - 1);
  const stop = Math.min(Math.floor(position), ramp.length - 2);
  const channels = [1, 3, 5].map((at) => {
    const [from, to] = [ramp[stop], ramp[stop + 1]].map((colour) => parseInt(colour.slice(at, at + 2), 16));
    return Math.round(from + (to - from) * (position - stop));
  });
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
