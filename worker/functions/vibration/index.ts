import { TOWER_MODES } from './tower-modes.ts';

export const VIBRATION_FUNCTIONS = [TOWER_MODES];
