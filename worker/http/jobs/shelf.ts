/** A Durable Object's value holds 2 MB at most. */
const CHUNK = 2 ** 20;

/** Named runs of bytes, of any length, in a Durable Object's storage. */
export class Shelf {
  constructor(private readonly kv: SyncKvStorage) {}

  put(name: string, bytes: ArrayBuffer): void {
    for (let at = 0; at < bytes.byteLength; at += CHUNK) {
      this.kv.put(`shelf/${name}/${String(at / CHUNK).padStart(4, '0')}`, bytes.slice(at, at + CHUNK));
    }
  }

  get(name: string): ArrayBuffer | undefined {
    const chunks = Array.from(this.kv.list<ArrayBuffer>({ prefix: `shelf/${name}/` }), ([, chunk]) => chunk);
    if (chunks.length === 0) return undefined;
    const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.byteLength, 0));
    chunks.forEach((chunk, index) => bytes.set(new Uint8Array(chunk), index * CHUNK));
    return bytes.buffer;
  }

  /** Also removes the names that begin with `name/`. */
  remove(name: string): void {
    this.removeUnder(`shelf/${name}/`);
  }

  clear(): void {
    this.removeUnder('shelf/');
  }

  private removeUnder(prefix: string): void {
    for (const key of Array.from(this.kv.list({ prefix }), ([key]) => key)) this.kv.delete(key);
  }
}
