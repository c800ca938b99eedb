import { isListed } from '../../config/selection.ts';
import { ARRAY, OBJECT } from '../../ir/kinds.ts';
import type { JsonObject } from '../../support/json.ts';
import { stringify } from '../../support/json.ts';
import type { SchemaNode } from '../graph/node.ts';
import { stemOf } from '../references/uri.ts';
import type { KeywordsSoFar } from './keyword-readers.ts';

const NAMED_PLACE = /^\/(?:\$defs|definitions|components\/schemas)\/[^/]+$/;

/** The name that `select` knows a schema by: that of a component, of a file's own definition, or of a file. */
export function selectableName({ site, document }: Pick<SchemaNode, 'site' | 'document'>): string | undefined {
  if (site.pointer === '') return stemOf(document.url);
  return NAMED_PLACE.test(site.pointer) ? site.key : undefined;
}

export function isOpaque(node: SchemaNode): boolean {
  const { select } = node.options;
  const name = select?.opaque && !node.scope.view.isStrict ? selectableName(node) : undefined;
  return select !== undefined && name !== undefined && isListed(select, 'opaque', [name]);
}

const KEPT: ReadonlySet<string> = new Set([
  'type',
  'nullable',
  'title',
  'description',
  'deprecated',
  'readOnly',
  'writeOnly',
]);

/** Under `select.opaque`, reduces a listed schema to its type. No other schema may reject more for that. */
export function applyOpaque(keywords: KeywordsSoFar, schema: JsonObject, node: SchemaNode): void {
  if (!node.options.select?.opaque?.length || node.scope.view.isStrict) return;
  if (isOpaque(node)) {
    for (const name of Object.keys(keywords)) if (!KEPT.has(name)) delete keywords[name as keyof KeywordsSoFar];
    // A schema that extends it must not take its members for undeclared ones.
    if ((keywords.type ?? OBJECT) & OBJECT) keywords.additionalProperties = node.implied('member', {});
    if ((keywords.type ?? ARRAY) & ARRAY) keywords.items = node.implied('item', {});
    return;
  }
  const mayReachOpaque = (keyword: string): boolean => stringify(schema[keyword] ?? null).includes('"$ref":');
  // Branches that differ only in what is no longer checked overlap.
  if (keywords.oneOf && mayReachOpaque('oneOf')) {
    keywords.anyOf ??= keywords.oneOf;
    delete keywords.oneOf;
  }
  for (const name of ['if', 'not', 'contains'] as const)
    if (keywords[name] && mayReachOpaque(name)) keywords[name] = keywords[name].inView({ isStrict: true });
}
