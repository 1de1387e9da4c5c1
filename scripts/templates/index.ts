import type { Sheet } from '../../addin/workbook/workbook.ts';
import type { Language } from '../../worker/functions/index.ts';
import { oneCable } from './cable.ts';
import { mastDynamics } from './dynamics.ts';
import { antennaMount } from './mount.ts';
import { cableNetRoof } from './roof.ts';
import { thesesExamples } from './theses.ts';
import { guyedMast, riggingTable, selfSupportingTower } from './towers.ts';
import { nbr6123Wind } from './wind.ts';

/** By the template's id in the catalogue. */
export const BUILDERS: Record<string, (language: Language) => Promise<Sheet[]>> = {
  'guyed-mast': guyedMast,
  'self-supporting-tower': selfSupportingTower,
  'rigging-table': riggingTable,
  'nbr6123-wind': nbr6123Wind,
  'one-cable': oneCable,
  'mast-dynamics': mastDynamics,
  'antenna-mount': antennaMount,
  'cable-net-roof': cableNetRoof,
  'theses-examples': thesesExamples,
};
