import { TOWER_MODEL } from './tower-model.ts';
import { TOWER_SOLVE } from './tower-solve.ts';

export const TOWER_FUNCTIONS = [TOWER_MODEL, TOWER_SOLVE];
