import { CallError, cancelled } from '../call-error.ts';
import type { Signal } from '../stopper.ts';
import type { Reply, Results, Task } from './tasks.ts';
import type { Report, Spawn, Thread } from './thread.ts';

const FIRST_BATCH = 128;
const LARGEST_BATCH = 1024;

interface Ticket {
  task: Task;
  signal: Signal;
  onProgress?: (share: number) => void;
  /** Tasks with one subject go to one thread, which remembers the models that it has solved. */
  subject?: string;
  settle(reply: Reply): void;
}

interface Seat {
  thread: Thread;
  tickets: Ticket[];
  subject?: string;
}

/**
 * Threads that start when first needed. `short` tasks travel many to a message, and run to their end once sent.
 * `long` tasks travel alone, and cancelling one ends its thread, since nothing else stops a running solver.
 */
export class Pool {
  private queue: Ticket[] = [];
  private readonly seats = new Set<Seat>();
  private batchSize = FIRST_BATCH;
  private scheduled = false;

  constructor(
    private readonly spawn: Spawn,
    private readonly size: number,
    private readonly length: 'short' | 'long',
  ) {}

  run<Given extends Task>(
    task: Given,
    options: Pick<Ticket, 'signal' | 'onProgress' | 'subject'>,
  ): Promise<Results[Given['kind']]> {
    return new Promise((resolve, reject) => {
      const settle = (reply: Reply): void => {
        if ('fault' in reply) reject(new CallError(reply.fault));
        else resolve(reply.result as Results[Given['kind']]);
      };
      if (this.length === 'long') options.signal.addEventListener('abort', this.interrupt);
      this.queue.push({ task, ...options, settle });
      this.schedule();
    });
  }

  /** Starts a thread ahead of the first task. */
  warmUp(): void {
    this.freeSeat();
  }

  /** Waits for the rest of this turn's calls, so that they share a message. */
  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    void Promise.resolve().then(() => {
      this.scheduled = false;
      this.dropCancelled();
      if (this.length === 'short') this.sendBatches();
      else this.sendSingly();
    });
  }

  private dropCancelled(): void {
    this.queue = this.queue.filter((ticket) => {
      if (ticket.signal.aborted) ticket.settle({ fault: cancelled() });
      return !ticket.signal.aborted;
    });
  }

  private sendBatches(): void {
    const count = Math.min(this.batchSize, Math.ceil(this.queue.length / this.size));
    while (this.queue.length > 0) {
      const seat = this.freeSeat();
      if (!seat) return;
      this.send(seat, this.queue.splice(0, count));
    }
  }

  private sendSingly(): void {
    this.queue = this.queue.filter((ticket) => {
      const { subject } = ticket;
      const seat = [...this.seats].find((seat) => subject !== undefined && seat.subject === subject) ?? this.freeSeat();
      if (!seat || seat.tickets.length > 0) return true;
      seat.subject = subject;
      this.send(seat, [ticket]);
      return false;
    });
  }

  private freeSeat(): Seat | undefined {
    for (const seat of this.seats) if (seat.tickets.length === 0) return seat;
    if (this.seats.size >= this.size) return undefined;
    const seat: Seat = { tickets: [], thread: this.spawn((report) => this.receive(seat, report)) };
    this.seats.add(seat);
    return seat;
  }

  private send(seat: Seat, tickets: Ticket[]): void {
    seat.tickets = tickets;
    seat.thread.send(tickets.map(({ task }) => task));
  }

  private receive(seat: Seat, report: Report): void {
    if (!this.seats.has(seat)) return;
    if ('progress' in report) return seat.tickets[0]?.onProgress?.(report.progress);
    if ('died' in report) return this.close(seat, { fault: report.died });
    const { tickets } = seat;
    const { replies } = report;
    seat.tickets = [];
    replies.forEach((reply, index) => tickets[index].settle(reply));
    // A thread hands back what it did not reach in its time, so that it can still be cancelled.
    const unreached = tickets.slice(replies.length);
    this.queue.unshift(...unreached);
    this.batchSize = Math.min(LARGEST_BATCH, Math.max(2 * replies.length, unreached.length > 0 ? 1 : this.batchSize));
    this.schedule();
  }

  /** One function for all tasks, so that the many pieces of a call add one listener to its signal. */
  private readonly interrupt = (): void => {
    for (const seat of this.seats) if (seat.tickets[0]?.signal.aborted) this.close(seat, { fault: cancelled() });
    this.schedule();
  };

  private close(seat: Seat, reply: Reply): void {
    this.seats.delete(seat);
    seat.thread.stop();
    for (const ticket of seat.tickets) ticket.settle(reply);
    this.schedule();
  }
}
