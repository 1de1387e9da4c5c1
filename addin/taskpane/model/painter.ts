import type { Text } from '../../../worker/functions/index.ts';
import type { View } from '../../pictures/camera.ts';
import type { Look } from '../../pictures/look.ts';
import type { Choice } from '../controls.ts';
import type { Tables } from './tables.ts';

export interface Drawing {
  /** It is drawn in space, so it has an elevation, a plan and a 3D view. This one comes first. */
  view?: 'elevation' | 'space';
  /** Its height over its width. */
  shape: number;
  animated?: boolean;
  draw(view: View, look: Look): string;
}

export interface Easel {
  tables: Tables;
  /** Offers the user a choice, and gives the value that stands: the user's, else `usual`, else the first. */
  choose(label: Text, choices: Choice[], usual?: string): string;
}

/** One kind of picture of what is selected. */
export interface Painter {
  id: string;
  title: Text;
  prepare(easel: Easel): Promise<Drawing>;
}

export const TALL = 1.3;
export const WIDE = 0.85;

export const plainChoices = (values: string[]): Choice[] => values.map((value) => ({ value, label: value }));
