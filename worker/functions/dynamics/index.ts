import { CONDENSE } from './condense.ts';
import { FATIGUE_DAMAGE } from './fatigue.ts';
import { MODES } from './modes.ts';
import { RAINFLOW } from './rainflow.ts';
import { RAYLEIGH } from './rayleigh.ts';
import { TIME_RESPONSE, WILSON_RESPONSE } from './response.ts';
import { SIGNAL_SPECTRUM } from './spectrum.ts';

export const DYNAMICS_FUNCTIONS = [
  WILSON_RESPONSE,
  TIME_RESPONSE,
  MODES,
  RAYLEIGH,
  CONDENSE,
  SIGNAL_SPECTRUM,
  RAINFLOW,
  FATIGUE_DAMAGE,
];
