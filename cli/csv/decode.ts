const PORTUGUESE = /[a-z][áàâãçéêíóôõú]|[A-Z][ÁÀÂÃÇÉÊÍÓÔÕÚ]|m[²³]|[[(]°/g;

/** Node 20 takes Windows-1252 for Latin-1, and so loses its dashes, except when it streams. */
const decodeAs = (encoding: string, bytes: Uint8Array): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });

/** By its byte order mark, or else by the zeros that stand beside Latin letters. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 256);
  const zeros = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) <= start.length / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** The text of a file, in any encoding that a spreadsheet saves CSV in. */
export function decodeText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return decodeAs(order, bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const [windows, mac] = ['windows-1252', 'macintosh'].map((encoding) => decodeAs(encoding, bytes));
    const sense = (text: string): number => text.slice(0, 65_536).match(PORTUGUESE)?.length ?? 0;
    return sense(mac) > sense(windows) ? mac : windows;
  }
}
