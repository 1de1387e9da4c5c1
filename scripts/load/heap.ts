import { on, once } from 'node:events';
import WebSocket from 'ws';

const PATIENCE_MS = 60_000;

interface HeapUsage {
  usedSize: number;
  /** Typed arrays. */
  backingStorageSize: number;
}

/** In MB. */
export interface Heap {
  /** With its garbage. */
  used: number;
  /** What a full collection leaves. */
  live: number;
}

/**
 * The Worker's own memory, which is what Cloudflare limits. The size of the process says little: local workerd has no
 * limit to stay under, and keeps what it has freed.
 */
export async function readHeap(inspectorPort: number): Promise<Heap> {
  const socket = new WebSocket(`ws://127.0.0.1:${inspectorPort}/ws`, { origin: 'http://127.0.0.1' });
  let lastId = 0;
  async function command(method: string): Promise<unknown> {
    const id = ++lastId;
    socket.send(JSON.stringify({ id, method }));
    for await (const [data] of on(socket, 'message', { signal: AbortSignal.timeout(PATIENCE_MS) })) {
      const message = JSON.parse(String(data)) as { id?: number; result?: unknown };
      if (message.id === id) return message.result;
    }
  }
  async function megabytes(): Promise<number> {
    const { usedSize, backingStorageSize } = (await command('Runtime.getHeapUsage')) as HeapUsage;
    return (usedSize + backingStorageSize) / 2 ** 20;
  }

  await once(socket, 'open');
  try {
    const used = await megabytes();
    // Taking a snapshot collects all garbage first.
    await command('HeapProfiler.takeHeapSnapshot');
    return { used, live: await megabytes() };
  } finally {
    socket.close();
  }
}
