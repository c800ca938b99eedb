import { isUtf8 } from 'node:buffer';
import { ContentError, errorAt } from './syntax.ts';

const SAVE_AS_UTF8 = 'Save it as UTF-8.';

/** By the byte-order mark; without one, by the zero bytes around the first character, which is ASCII. */
function detect([first, second, third, fourth]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32' {
  if (first === 0 && second === 0) return 'utf-32';
  if ((first === 0xff && second === 0xfe) || second === 0) return third === 0 && fourth === 0 ? 'utf-32' : 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/** The text of a file, with no byte-order mark and with `\n` line ends. */
export function decode(bytes: Uint8Array): string {
  const encoding = detect(bytes);
  if (encoding === 'utf-32') throw new ContentError('The file is not UTF-8 or UTF-16.', undefined, SAVE_AS_UTF8);
  const tidy = (text: string): string =>
    (text.includes('\r') ? text.replace(/\r+\n|\r/g, '\n') : text).replace(/^\ufeff+/, '');
  // Node's own decoder is faster, and replaces what is malformed.
  if (encoding === 'utf-8' && isUtf8(bytes))
    return tidy(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString());
  try {
    return tidy(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch {
    const damaged = tidy(new TextDecoder(encoding).decode(bytes));
    const message = 'The file is not UTF-8 or UTF-16: it may be in a legacy encoding such as Windows-1252.';
    throw errorAt(damaged, Math.max(0, damaged.indexOf('\ufffd')), message, SAVE_AS_UTF8);
  }
}
