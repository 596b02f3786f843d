/** Some browsers read the file only once the user has said where to save it. */
const KEEP_MS = 60_000;

/** Hands a file to the browser to save. */
export function download(blob: Blob, fileName: string): void {
  const href = URL.createObjectURL(blob);
  const name = fileName.replace(/[\\/:*?"<>|\p{Cc}]+/gu, '-');
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
