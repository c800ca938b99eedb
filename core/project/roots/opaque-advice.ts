import type { Target } from '../../config/types.ts';
import type { SchemaId } from '../../model/declarations/ids.ts';
import { schemaBehind } from '../../model/declarations/ids.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { selectableName } from '../../schema/keywords/opaque.ts';
import { targetsBelow } from '../../schema/references/reference-audit.ts';
import { groupBy, reachable, unique } from '../../support/collections.ts';
import type { Problem } from '../../support/problem.ts';

/** A selection with more classes draws the advice, which aims at `SMALL`. */
const LARGE = 500;
const SMALL = 90;
const MAX_NAMES = 15;

function nameAround({ site, document }: SchemaNode): string | undefined {
  let named = site;
  while (named.parent && selectableName({ site: named, document }) === undefined) named = named.parent;
  return selectableName({ site: named, document });
}

/**
 * Names for `select.opaque`. What the selection names itself, and what its bodies are, stays. The search cuts behind those,
 * and then takes back each name that it can do without, the one that costs least first.
 */
export function opaqueAdvice(target: Target, selected: readonly SchemaNode[], classes: readonly SchemaId[]): Problem[] {
  const { select } = target.options;
  if (!select || select.opaque || classes.length <= LARGE) return [];
  const classesByName = groupBy(classes, (id) => nameAround(schemaBehind(id)));
  const sizeWithout = (cut: readonly string[]): number => {
    const followers = (node: SchemaNode): SchemaNode[] =>
      targetsBelow(node).filter((next) => !cut.includes(selectableName(next) ?? ''));
    const names = unique([undefined, ...reachable(selected, followers).map(nameAround)]);
    return names.reduce((sum, name) => sum + (classesByName.get(name)?.length ?? 0), 0);
  };
  const kept = selected.flatMap((node) => (selectableName(node) === undefined ? targetsBelow(node) : node));
  const keptNames = new Set(kept.map(selectableName));
  const behind = unique(kept.flatMap(targetsBelow).flatMap((node) => selectableName(node) ?? []));
  let cut = behind.filter((name) => !keptNames.has(name));
  if (cut.length > 4 * MAX_NAMES) return [];
  while (cut.length > 1) {
    const choices = cut
      .map((name) => cut.filter((other) => other !== name))
      .map((rest) => ({ rest, size: sizeWithout(rest) }));
    const best = choices.reduce((least, choice) => (choice.size < least.size ? choice : least));
    if (best.size > Math.max(SMALL, sizeWithout(cut)) && cut.length <= MAX_NAMES) break;
    cut = best.rest;
  }
  const size = sizeWithout(cut);
  if (size > classes.length / 2) return [];
  return [
    {
      category: 'advice',
      message: `The selection reaches ${classes.length} classes. With "opaque: [${cut.sort().join(', ')}]" it has about ${size}.`,
      hint: 'An opaque schema is plain data of its type. To keep all classes, write "opaque: []".',
      at: target.placeOf('select'),
    },
  ];
}
