import { reachable } from '../../support/collections.ts';
import { memoized } from '../../support/memo.ts';
import { handsOn, isWhole } from '../documents/positions.ts';
import { linksOf } from '../references/links.ts';
import { aliasChain, baseOf, choosingPartOf, dispatchOf, dispatchTargets, pureTarget } from './discriminator.ts';
import type { SchemaNode } from './node.ts';

/** The schemas that `parent` may hand the same value to. */
const familyOf = memoized((parent: SchemaNode) => {
  const inPlace = (node: SchemaNode): SchemaNode[] => {
    const { allOf = [], anyOf = [], oneOf = [] } = node.keywords;
    return [...linksOf(node).targets, ...allOf, ...anyOf, ...oneOf];
  };
  const { anyOf = [], oneOf = [] } = parent.keywords;
  return new Set(
    reachable([...dispatchTargets(parent), ...oneOf, ...anyOf], (node) => (node === parent ? [] : inPlace(node))),
  );
});

/** Where a schema's references lead. A subtype's reference to its parent does not dispatch again. */
export function targetsOf(node: SchemaNode): readonly SchemaNode[] {
  const { targets } = linksOf(node);
  const isPlain = !node.site.resource.dialect.api && !node.options.denyAdditionalProperties;
  if (isPlain && node.document.graph.used.length === 0) return targets;
  return targets.map((target) => {
    const parent = target.keywords.references ? (aliasChain(target).at(-1) ?? target) : target;
    const isExtended = parent.keywords.closed && !(isWhole(node.site) && handsOn(node.site));
    const chooser = parent.keywords.discriminator || dispatchOf(parent) ? parent : choosingPartOf(parent);
    return isExtended || (chooser && isInherited(node, chooser)) ? baseOf(parent) : target;
  });
}

function isInherited(referrer: SchemaNode, parent: SchemaNode): boolean {
  const isAlias = referrer.site.keyword === '$defs' && pureTarget(referrer) !== undefined;
  // A parent does not know the children that it has in the targets which use it.
  const extendsImported =
    referrer.site.keyword === 'allOf' &&
    referrer.document.graph !== parent.document.graph &&
    !parent.keywords.oneOf &&
    !parent.keywords.anyOf &&
    !(referrer.site.parent && handsOn(referrer.site.parent));
  return extendsImported || (!isAlias && familyOf(parent).has(referrer));
}
