import { SECTION, STRAND } from './catalogues.ts';
import { NBR6123_CA } from './wind-drag.ts';
import { NBR6123_DYNAMIC } from './wind-dynamic.ts';
import { NBR6123_Q, NBR6123_S1, NBR6123_S2, NBR6123_S3 } from './wind-speed.ts';
import { NBR6123_TABLE } from './wind-table.ts';

export const STANDARD_FUNCTIONS = [
  NBR6123_S1,
  NBR6123_S2,
  NBR6123_S3,
  NBR6123_Q,
  NBR6123_CA,
  NBR6123_DYNAMIC,
  NBR6123_TABLE,
  STRAND,
  SECTION,
];
