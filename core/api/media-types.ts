/** How a body is written. */
export type BodyFormat = 'json' | 'form' | 'multipart' | 'text' | 'bytes';

export const FORM = 'application/x-www-form-urlencoded';
export const MULTIPART = 'multipart/form-data';

/** In lower case, without parameters such as the charset. */
export function essenceOf(mediaType: string): string {
  return mediaType.replace(/;.*/s, '').trim().toLowerCase();
}

export function isRange(mediaType: string): boolean {
  return essenceOf(mediaType).includes('*');
}

export function isMergePatch(mediaType: string): boolean {
  return essenceOf(mediaType) === 'application/merge-patch+json';
}

/** As far as the media type tells. A stream of events or of JSON lines is left to its reader. */
export function formatOf(mediaType: string): BodyFormat {
  const type = essenceOf(mediaType);
  if (/^[^/]+\/(?:x-|.+\+)?json$/.test(type)) return 'json';
  if (type === FORM) return 'form';
  if (type === MULTIPART) return 'multipart';
  return /^text\/(?!event-stream$)|[/+](?:x-)?(?:xml|yaml)$/.test(type) ? 'text' : 'bytes';
}
