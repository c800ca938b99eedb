export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Foreign text for one line of a log: it can neither start another line nor steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (char) =>
    char === '\t' ? ' ' : char === '\n' ? '\\n' : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A copy in one piece. V8 keeps a joined text as a tree of its parts, which is large, and slow to read again. */
export function flat(text: string): string {
  return Buffer.from(text).toString();
}

/** A quoted line ends up in logs, and a URL or a header in it can hold a token. */
export function withoutSecrets(line: string): string {
  return line
    .replace(/(:\/\/)[^\s/"']*@/g, '$1...@')
    .replace(/(https?:\/\/[^\s?"']*\?)[^\s#"']+/gi, '$1...')
    .replace(/(\bBearer |\bAuthorization["']?: *["']?(?!Bearer ))(?!\$\{)[^"'\n]+/g, '$1...');
}
