import { Gunzip } from 'fflate';
import { HTTP_LIMITS } from './protocol.ts';
import { badEncoding, notJson, HttpError, tooLarge } from './errors.ts';

/** Deflate grows at most 1,032 times, so a slice of this size unpacks to 4 MB at most. */
const PACKED_SLICE = 4096;

const [QUOTE, BACKSLASH, COMMA, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = new TextEncoder().encode(
  '"\\,[]{}',
);

/** Collects JSON as it arrives, and refuses at the first byte past a limit: parsing takes many times the text's size. */
class BoundedJson {
  private readonly decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: false });
  private text = '';
  private bytes = 0;
  private values = 0;
  private depth = 0;
  private inText = false;
  private escaped = false;

  add(chunk: Uint8Array): void {
    this.bytes += chunk.length;
    if (this.bytes > HTTP_LIMITS.bodyBytes) throw tooLarge('bodyBytes');
    for (let i = 0; i < chunk.length; i++) this.count(chunk[i]);
    if (this.values > HTTP_LIMITS.bodyValues) throw tooLarge('bodyValues');
    try {
      this.text += this.decoder.decode(chunk, { stream: true });
    } catch {
      throw notJson();
    }
  }

  parse(): unknown {
    try {
      return JSON.parse(this.text + this.decoder.decode());
    } catch {
      throw notJson();
    }
  }

  /** Every value but the outermost follows an opening bracket or a comma. */
  private count(byte: number): void {
    if (this.escaped) this.escaped = false;
    else if (byte === QUOTE) this.inText = !this.inText;
    else if (this.inText) this.escaped = byte === BACKSLASH;
    else if (byte === COMMA) this.values++;
    else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) this.depth--;
    else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) {
      this.values++;
      if (++this.depth > HTTP_LIMITS.nesting) throw tooLarge('nesting');
    }
  }
}

/** The runtime's own DecompressionStream unpacks all that it is given at once, whatever that comes to. */
function unpackInto(json: BoundedJson): (chunk: Uint8Array) => void {
  const gunzip = new Gunzip((unpacked) => json.add(unpacked));
  return (chunk) => {
    try {
      for (let at = 0; at < chunk.length; at += PACKED_SLICE) gunzip.push(chunk.subarray(at, at + PACKED_SLICE));
    } catch (error) {
      throw error instanceof HttpError ? error : badEncoding();
    }
  };
}

export async function readJson(request: Request): Promise<unknown> {
  if (Number(request.headers.get('Content-Length')) > HTTP_LIMITS.bodyBytes) throw tooLarge('bodyBytes');
  const encoding = request.headers.get('Content-Encoding')?.toLowerCase() ?? 'identity';
  if (encoding !== 'identity' && encoding !== 'gzip') throw badEncoding();
  if (!request.body) throw notJson();

  const json = new BoundedJson();
  const take = encoding === 'gzip' ? unpackInto(json) : (chunk: Uint8Array): void => json.add(chunk);
  let received = 0;
  let refused: unknown;
  for await (const chunk of request.body as AsyncIterable<Uint8Array>) {
    received += chunk.length;
    if (received > HTTP_LIMITS.bodyBytes) throw refused ?? tooLarge('bodyBytes');
    // What follows a refusal is read and dropped: a connection that is left half read loses its next request.
    try {
      if (!refused) take(chunk);
    } catch (error) {
      refused = error;
    }
  }
  if (refused) throw refused;
  return json.parse();
}
