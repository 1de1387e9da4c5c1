import { CATENARY } from './catenary.ts';
import { CABLE_FB, CABLE_SHAPE, GUY_SPRING } from './forces.ts';
import { CABLE_LENGTH } from './length.ts';

export const CABLE_FUNCTIONS = [CABLE_FB, GUY_SPRING, CABLE_SHAPE, CABLE_LENGTH, CATENARY];
