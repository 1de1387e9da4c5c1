import { TOWER_CALIBRATE } from './tower-calibrate.ts';
import { TOWER_GUSTS } from './tower-gusts.ts';
import { TOWER_HARMONIC } from './tower-harmonic.ts';
import { TOWER_MODES } from './tower-modes.ts';
import { TOWER_TRANSIENT } from './tower-transient.ts';

export const VIBRATION_FUNCTIONS = [TOWER_MODES, TOWER_HARMONIC, TOWER_TRANSIENT, TOWER_GUSTS, TOWER_CALIBRATE];
