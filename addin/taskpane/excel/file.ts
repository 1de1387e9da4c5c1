/** The largest slice that Excel for iPad takes; other platforms take more. */
const SLICE_BYTES = 65_536;

const promised = <T>(start: (done: (result: Office.AsyncResult<T>) => void) => void): Promise<T> =>
  new Promise((resolve, reject) =>
    start((result) =>
      result.status === Office.AsyncResultStatus.Succeeded
        ? resolve(result.value)
        : reject(new Error(result.error.message)),
    ),
  );

/** The open workbook as an .xlsx file. */
export async function documentBytes(): Promise<Uint8Array> {
  const file = await promised<Office.File>((done) =>
    Office.context.document.getFileAsync(Office.FileType.Compressed, { sliceSize: SLICE_BYTES }, done),
  );
  try {
    const bytes = new Uint8Array(file.size);
    for (let index = 0, filled = 0; index < file.sliceCount; index++) {
      const { data } = await promised<Office.Slice>((done) => file.getSliceAsync(index, done));
      bytes.set(data, filled);
      filled += data.length;
    }
    return bytes;
  } finally {
    // Office holds two files at most, and refuses a third.
    file.closeAsync();
  }
}
