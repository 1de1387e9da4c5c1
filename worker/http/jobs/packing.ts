/** What a job keeps is JSON under gzip: a call to a Durable Object carries 32 MiB at most. */
export function pack(json: string): Promise<ArrayBuffer> {
  return new Response(new Blob([json]).stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer();
}

export function unpack(packed: ArrayBuffer): Promise<string> {
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'))).text();
}
