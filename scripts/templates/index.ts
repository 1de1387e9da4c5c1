import type { Sheet } from '../../addin/workbook/workbook.ts';
import type { Language } from '../../worker/functions/index.ts';
import { oneCable } from './cable.ts';
import { nbr6123Wind } from './wind.ts';

/** By the template's id in the catalogue. */
export const BUILDERS: Record<string, (language: Language) => Promise<Sheet[]>> = {
  'nbr6123-wind': nbr6123Wind,
  'one-cable': oneCable,
};
