/** The part of an AbortSignal that the calculator uses. */
export interface Signal {
  readonly aborted: boolean;
  addEventListener(event: 'abort', listener: () => void): void;
  removeEventListener(event: 'abort', listener: () => void): void;
}

/** In place of an AbortController, which costs a browser more to make than a cable costs to solve. */
export class Stopper implements Signal {
  aborted = false;
  private listeners: (() => void)[] = [];

  addEventListener(_: 'abort', listener: () => void): void {
    if (!this.listeners.includes(listener)) this.listeners.push(listener);
  }

  removeEventListener(_: 'abort', listener: () => void): void {
    this.listeners = this.listeners.filter((other) => other !== listener);
  }

  abort(): void {
    this.aborted = true;
    for (const listener of this.listeners.splice(0)) listener();
  }
}
