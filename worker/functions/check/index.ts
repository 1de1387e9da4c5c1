import { TOWER_CAPACITY } from './tower-capacity.ts';
import { TOWER_CHECK } from './tower-check.ts';
import { TOWER_RIGGING } from './tower-rigging.ts';

export const CHECK_FUNCTIONS = [TOWER_CHECK, TOWER_CAPACITY, TOWER_RIGGING];
