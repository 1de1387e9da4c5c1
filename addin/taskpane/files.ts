/** Bytes on their way out of the page. */

export const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export function download(name: string, content: string | Uint8Array, type: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  link.download = name;
  link.click();
  // The browser reads the blob only once the user has chosen where it goes.
  setTimeout(() => URL.revokeObjectURL(link.href), 600_000);
}

export const withoutExtension = (name: string): string => name.replace(/\.xls[xmb]?$/i, '');

export const toBase64 = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

export const fromBase64 = (text: string): Uint8Array => Uint8Array.from(atob(text), (mark) => mark.charCodeAt(0));

/** An animated picture is caught at its full swing. */
export async function toPng(svg: string, width: number): Promise<Uint8Array> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [width, Math.round((width * image.height) / image.width)];
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return fromBase64(canvas.toDataURL('image/png').split(',')[1]);
}
