/** @typedef {{extension: string, mediaType: string, base64: string}} SentFile */

/** Browsers drop downloads that follow each other too closely. */
const PAUSE_MILLIS = 250;
const KEPT_MILLIS = 60_000;

/**
 * @param {SentFile} sent
 * @param {string} stem its name without an extension
 */
export function fileOf({ extension, mediaType, base64 }, stem) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
  return new File([bytes], `${stem}.${extension}`, { type: mediaType });
}

/** @param {string} name */
export const solvedStem = (name) => `${name.replace(/(\.solved)?\.[^.]*$/, "")}.solved`;

/** @param {File[]} files */
export async function download(files) {
  for (const file of files) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(file);
    link.download = file.name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MILLIS);
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLIS));
  }
}
