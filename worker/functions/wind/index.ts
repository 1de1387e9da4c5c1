import { WIND_PROFILE, WIND_SPECTRUM } from './laws.ts';
import { WIND_SERIES } from './series.ts';

export const WIND_FUNCTIONS = [WIND_PROFILE, WIND_SPECTRUM, WIND_SERIES];
