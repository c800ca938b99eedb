export const BYTES = 'application/octet-stream';

const BY_EXTENSION: { readonly [extension: string]: string } = {
  csv: 'text/csv',
  gif: 'image/gif',
  gz: 'application/gzip',
  htm: 'text/html',
  html: 'text/html',
  jpeg: 'image/jpeg',
  jpg: 'image/jpeg',
  json: 'application/json',
  md: 'text/markdown',
  mp3: 'audio/mpeg',
  mp4: 'video/mp4',
  pdf: 'application/pdf',
  png: 'image/png',
  svg: 'image/svg+xml',
  txt: 'text/plain',
  wav: 'audio/wav',
  webp: 'image/webp',
  xml: 'application/xml',
  zip: 'application/zip',
};

/** In lower case, without parameters such as the charset. */
export function essenceOf(type: string): string {
  return type.replace(/;.*/s, '').trim().toLowerCase();
}

export function isRange(type: string): boolean {
  return essenceOf(type).includes('*');
}

/** Whether it can stand in a header. */
export function isWellFormed(type: string): boolean {
  return /^[\w!#$&^.+-]+\/[\w!#$&^.+-]+(?: *;[ -~]*)?$/.test(type);
}

/** The most specific of the declared types or ranges that covers a type. */
export function covering(declared: readonly string[], type: string): string | undefined {
  const essence = essenceOf(type);
  const spelling = (text: string): string => text.replace(/[ "]/g, '').toLowerCase();
  const isInRange = (range: string): boolean => {
    const [start = '', end] = essenceOf(range).split('*');
    return start !== '' && end !== undefined && essence.startsWith(start) && essence.endsWith(end);
  };
  return (
    declared.find((each) => spelling(each) === spelling(type)) ??
    declared.find((each) => essenceOf(each) === essence) ??
    declared.find(isInRange) ??
    declared.find((each) => essenceOf(each) === '*/*')
  );
}

/** The type to send a file with: its own, else what its name says if that is allowed, else the only one allowed. */
export function typeOfFile(file: unknown, allowed: readonly string[] = [], fallback?: string): string {
  const { name = '', type } = file as { name?: string; type?: string };
  const extension = name.replace(/.*\./s, '').toLowerCase();
  const guess = name.includes('.') && Object.hasOwn(BY_EXTENSION, extension) ? BY_EXTENSION[extension] : fallback;
  const isAllowed = guess !== undefined && (allowed.length === 0 || covering(allowed, guess) !== undefined);
  const only = allowed.length === 1 ? allowed.find((each) => !isRange(each)) : undefined;
  return type || (isAllowed ? guess : (only ?? guess ?? BYTES));
}
