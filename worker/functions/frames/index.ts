import { FRAME_SOLVE } from './frame-solve.ts';

export const FRAME_FUNCTIONS = [FRAME_SOLVE];
