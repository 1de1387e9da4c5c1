import type { Call } from '../../functions/index.ts';
import { tooLong } from '../errors.ts';
import { HTTP_LIMITS } from '../protocol.ts';
import type { Cursor } from '../work.ts';

/** A Workflow instance computes on one core, so a job's pieces are dealt into lanes, with an instance for each. */
const MAX_LANES = 8;
/** In ms. A step ends soon after this much work: it is how often progress moves, and how soon a cancel is felt. */
const STEP_COST = 1000;
/** Cloudflare's smallest plan allows an instance 1,024 steps. A long lane takes longer steps, and so keeps under it. */
const PLANNED_STEPS = 900;
export const MAX_STEPS = 1000;

/** All that a Workflow instance is told, and all that Cloudflare keeps of it. The input stays in the job's store. */
export interface LaneName {
  store: string;
  /** Tells a job that was started again from its earlier run, whose instances may not have stopped yet. */
  run: string;
  lane: number;
}

export interface Lane extends Cursor {
  from: number;
  /** How many steps have been saved. */
  steps: number;
  /** Whether `piece` was begun, and has a state to carry on from. */
  midway: boolean;
}

export interface Plan {
  name: string;
  pieces: number;
  stepCost: number;
  lanes: Lane[];
}

export function planJob(call: Call): Plan {
  // A step has no more time than a request.
  if (!call.divides && call.cost > HTTP_LIMITS.requestCost) throw tooLong(call.cost, 'whole');
  const { pieces } = call;
  const count = Math.max(1, Math.min(MAX_LANES, pieces, Math.ceil(call.cost / STEP_COST)));
  const start = (lane: number): number => Math.floor((lane * pieces) / count);
  const lanes = Array.from({ length: count }, (_, lane) => {
    const from = start(lane);
    return { from, to: start(lane + 1), piece: from, share: 0, steps: 0, midway: false };
  });
  const laneCost = (call.cost * Math.ceil(pieces / count)) / pieces;
  return { name: call.name, pieces, lanes, stepCost: Math.max(STEP_COST, laneCost / PLANNED_STEPS) };
}
