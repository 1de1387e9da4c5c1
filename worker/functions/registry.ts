import { ANGLE_BUCKLING } from './angle/index.ts';
import { CABLE_FUNCTIONS } from './cables/index.ts';
import { CHECK_FUNCTIONS } from './check/index.ts';
import type { Definition } from './define.ts';
import { DYNAMICS_FUNCTIONS } from './dynamics/index.ts';
import { FRAME_FUNCTIONS } from './frames/index.ts';
import { MOUNT_FUNCTIONS } from './mounts/index.ts';
import { NET_FUNCTIONS } from './nets/index.ts';
import { STANDARD_FUNCTIONS } from './standards/index.ts';
import { TOWER_FUNCTIONS } from './towers/index.ts';
import { VIBRATION_FUNCTIONS } from './vibration/index.ts';
import { WIND_FUNCTIONS } from './wind/index.ts';

/** Every function, a family to a line, in the order of the reference. */
export const DEFINITIONS: readonly Definition[] = [
  ...CABLE_FUNCTIONS,
  ...TOWER_FUNCTIONS,
  ...CHECK_FUNCTIONS,
  ...VIBRATION_FUNCTIONS,
  ...FRAME_FUNCTIONS,
  ...NET_FUNCTIONS,
  ...STANDARD_FUNCTIONS,
  ANGLE_BUCKLING,
  ...WIND_FUNCTIONS,
  ...DYNAMICS_FUNCTIONS,
  ...MOUNT_FUNCTIONS,
];
