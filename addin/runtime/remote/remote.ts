import pLimit from 'p-limit';
import { VERSION } from '../../../worker/functions/index.ts';
import {
  HTTP_LIMITS,
  ROUTES,
  type Answer,
  type PiecesRequest,
  type PiecesResponse,
  type ServiceInfo,
  type Versioned,
} from '../../../worker/http/protocol.ts';
import type { Flight } from '../flights.ts';
import type { Plan } from '../local/tasks.ts';
import type { Range } from '../pieces.ts';
import { fromJson } from '../request.ts';
import { Stopper, type Signal } from '../stopper.ts';
import type { Outcome, Settings, WorkerStatus } from '../types.ts';
import { Batcher } from './batcher.ts';
import { Connection, Unavailable } from './connection.ts';
import { runJob } from './job.ts';

const REQUESTS_IN_FLIGHT = 6;
/** Of those, so that one long call does not hold up the other cells. */
const REQUESTS_FOR_PIECES = 4;
/** How long a Worker that failed is left alone. One that is over its plan will be so again, and each try is slow. */
const REST_MS: Partial<Record<WorkerStatus, number>> = {
  unreachable: 30_000,
  unauthorised: 60_000,
  refusing: 300_000,
  'other-version': 300_000,
};

/** One Worker, and what is known of its state. Each method throws `Unavailable` when the work must be done elsewhere. */
export class Remote {
  status: WorkerStatus = 'untried';
  private restUntil = 0;
  private readonly inFlight = pLimit(REQUESTS_IN_FLIGHT);
  private readonly piecesInFlight = pLimit(REQUESTS_FOR_PIECES);
  private readonly connection: Connection;
  private readonly batcher: Batcher;

  constructor(
    readonly target: Pick<Settings, 'address' | 'key'>,
    maySend: () => boolean,
    private readonly onStatus: () => void,
  ) {
    this.connection = new Connection(target, maySend);
    this.batcher = new Batcher(this.connection, this.inFlight);
  }

  /** The whole call: in a batch when it fits a request, and as a job when not. */
  async whole(call: string, plan: Plan, flight: Flight): Promise<Outcome> {
    const { value, messages } = await this.attempt(plan, async (): Promise<Versioned<Answer>> => {
      if (plan.cost > HTTP_LIMITS.requestCost) return runJob(this.connection, call, flight);
      return this.batcher.call(call, plan.cost, flight.signal).catch((error: unknown) => {
        if (error instanceof Unavailable && error.code === 'too-long') return runJob(this.connection, call, flight);
        throw error;
      });
    });
    return { value, messages: messages as Outcome['messages'] };
  }

  async pieces(call: string, plan: Plan, { from, to }: Range, signal: Signal): Promise<unknown[]> {
    const send = (): Promise<PiecesResponse> => {
      const body = JSON.stringify({ ...fromJson(call), version: VERSION, from, to } satisfies PiecesRequest);
      const cost = (plan.cost * (to - from)) / plan.pieces;
      return this.connection.request({ method: 'POST', path: ROUTES.pieces, body, cost }, signal);
    };
    const { states } = await this.piecesInFlight(() => this.inFlight(() => this.attempt(plan, send)));
    if (states?.length !== to - from) throw new Unavailable();
    return states;
  }

  /** Asks what the Worker is and whether the key serves. */
  async test(): Promise<void> {
    const ask = async (): Promise<ServiceInfo> => {
      const request = { method: 'GET', path: ROUTES.service } as const;
      const info = await this.connection.request<ServiceInfo>(request, new Stopper());
      if (!info.authorized) throw new Unavailable('unauthorised');
      return info;
    };
    await this.attempt({ forced: true }, ask).catch((error: unknown) => {
      if (!(error instanceof Unavailable && error.status)) this.note('unreachable');
    });
  }

  private async attempt<Body extends Versioned<object>>(
    { forced }: Pick<Plan, 'forced'>,
    send: () => Promise<Body>,
  ): Promise<Body> {
    if (!forced && Date.now() < this.restUntil) throw new Unavailable(this.status);
    try {
      const body = await send();
      // One workbook's numbers come from one version of the solver, unless the formula insists on the Worker.
      if (body.version !== VERSION && !forced) throw new Unavailable('other-version');
      this.note(body.version === VERSION ? 'ready' : 'other-version');
      return body;
    } catch (error) {
      if (error instanceof Unavailable && error.status) this.note(error.status);
      throw error;
    }
  }

  private note(status: WorkerStatus): void {
    this.restUntil = Date.now() + (REST_MS[status] ?? 0);
    if (status === this.status) return;
    this.status = status;
    this.onStatus();
  }
}
