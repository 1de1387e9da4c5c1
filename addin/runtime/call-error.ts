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
