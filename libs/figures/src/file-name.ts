/** In characters, which take up to four of the 255 bytes that a file name may have. */
const LONGEST_NAME = 60;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** Any text as a file name that is valid everywhere and stays in its folder. */
export function safeFileName(text: string): string {
  const words = text.replace(/[^\p{L}\p{M}\p{N}._]+/gu, '-').replace(/^[-.]+/, '');
  const name = [...words]
    .slice(0, LONGEST_NAME)
    .join('')
    .replace(/[-.]+$/, '');
  return WINDOWS_DEVICE.test(name) ? `_${name}` : name || 'untitled';
}
