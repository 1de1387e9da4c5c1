/** An error as plain data, which is how it crosses threads and the network. */
export interface Fault {
  code: string;
  message: string;
  place?: unknown;
}

/**
 * A function's own error (the `code`, `message` and `place` of an `EstaiError`), or the calculator's: `cancelled`,
 * `internal`, `address`, `key`. Each bundle has its own copy of this class, so read the fields and avoid `instanceof`.
 */
export class CallError extends Error implements Fault {
  override readonly name = 'CallError';
  readonly code: string;
  readonly place: Fault['place'];

  constructor({ code, message, place }: Fault) {
    super(message);
    this.code = code;
    this.place = place;
  }
}

export const cancelled = (): CallError => new CallError({ code: 'cancelled', message: 'The call was cancelled.' });

/** Anything without a code of ours is a fault of the program, not of the input. */
export function toFault(error: unknown): Fault {
  const { code, message, place } = (error ?? {}) as Partial<Fault>;
  if (typeof code === 'string' && typeof message === 'string') return { code, message, place };
  return { code: 'internal', message: `Estai failed, through no fault of the input: ${message ?? String(error)}` };
}
