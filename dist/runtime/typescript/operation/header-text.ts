/* The Fetch API has a header as bytes, one for each character. A text travels as UTF-8. */

const ASCII = /^[\t -~]*$/;

export function headerBytes(text: string): string {
  return ASCII.test(text)
    ? text
    : Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');
}

function headerText(bytes: string): string {
  if (ASCII.test(bytes)) return bytes;
  try {
    const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    return decoder.decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  } catch {
    // Browsers send Latin-1.
    return bytes;
  }
}

export function headerTexts(headers: Response['headers']): Map<string, string> {
  const texts = new Map<string, string>();
  headers.forEach((bytes, name) => void texts.set(name, headerText(bytes)));
  return texts;
}
