import { pascalCase } from '../model/naming/words.ts';
import type { Site } from '../schema/documents/schema-index.ts';
import type { SchemaNode } from '../schema/graph/node.ts';

const MAX_WORDS = 3;
const MAX_LENGTH = 80;
const WORDS: Readonly<Record<string, string>> = {
  items: 'Item',
  prefixItems: 'Item',
  additionalProperties: 'Value',
  patternProperties: 'PatternValue',
  propertyNames: 'Key',
};

function wordFor({ keyword, key }: Site): string {
  if (keyword === 'properties' || keyword === '$defs') return pascalCase(key ?? '');
  const word = WORDS[keyword] ?? (keyword === '' ? 'Root' : pascalCase(keyword));
  return keyword === 'patternProperties' || key === undefined
    ? word
    : word + (/^\d+$/.test(key) ? Number(key) + 1 : pascalCase(key));
}

/** Words for the functions and constants that serve a schema inside the class of `owner`. */
export function labelOf(node: SchemaNode, owner: SchemaNode): string {
  const words: string[] = [];
  for (
    let site: Site | undefined = node.site;
    site && site !== owner.site && words.length < MAX_WORDS;
    site = site.parent
  ) {
    words.unshift(wordFor(site));
    if (site.keyword === '$defs') break;
  }
  const label = words.join('');
  return (label.length > MAX_LENGTH ? [...label].slice(-MAX_LENGTH).join('') : label).replace(/^\p{M}+/u, '');
}

export function clientDescription(schemes: readonly string[]): string {
  const credentials = schemes.length > 0 ? ` It takes credentials under these names: ${schemes.join(', ')}.` : '';
  return `Sends the operations of the API.${credentials}`;
}
