import { typeNames } from '../../ir/kinds.ts';
import type { Predicate, Subschema } from '../../ir/plan.ts';
import { ALWAYS } from '../../ir/predicates.ts';
import type { Tag } from '../../ir/tag-sets.ts';
import { canonical } from '../../support/json.ts';
import type { Recorder } from './recorder.ts';

/**
 * A predicate as JSON text, for `code/guards.ts` to read. A schema that it asks about stands as a class's name or a place, and
 * what cannot be written down is `opaque`.
 */
export function guardText(predicate: Predicate, recorder: Recorder): string {
  const textOf = (part: Predicate): string => guardText(part, recorder);
  const valid = ({ node, isReferenced }: Subschema): string => {
    const where = recorder.whereIs({ node: node.inView({ isStrict: false }), isReferenced });
    const quoted = where?.startsWith('#') ? canonical(where) : `"${where}"`;
    return where === undefined ? '["opaque"]' : `["${node.scope.view.isStrict ? 'strict' : 'valid'}",${quoted}]`;
  };
  switch (predicate.is) {
    case 'constant':
      return String(predicate.value);
    case 'kind':
      return canonical(['kind', typeNames(predicate.kinds).join(' ')]);
    case 'compare':
      return canonical(['compare', predicate.measure, predicate.operator, predicate.limit]);
    case 'match':
      return canonical(['match', predicate.pattern.key]);
    case 'format':
      return canonical(['format', predicate.name]);
    case 'call':
      return canonical(['call', predicate.callee]);
    case 'among':
      return `["among",${predicate.values.map(canonical).sort()}]`;
    case 'has':
      return canonical(['has', predicate.key]);
    case 'valid':
      return valid(predicate.schema);
    case 'contains':
      return `["contains",${valid(predicate.schema)},"${predicate.min} ${predicate.max ?? ''}"]`;
    case 'not':
    case 'place':
      return `["${predicate.is}",${textOf(predicate.predicate)}]`;
    case 'all':
    case 'any':
    case 'one':
      return `["${predicate.is}",${predicate.predicates.map(textOf)}]`;
    case 'if':
      return `["if",${[predicate.condition, predicate.then, predicate.else].map(textOf)}]`;
    case 'tagged': {
      const hasTag = (tags: readonly Tag[]): string =>
        `["tag",${canonical(predicate.key)},${tags.map(canonical).sort()}]`;
      return predicate.cases.reduceRight(
        (otherwise, { tags, predicate: then }) =>
          then === ALWAYS && otherwise === 'false'
            ? hasTag(tags)
            : `["if",${hasTag(tags)},${textOf(then)},${otherwise}]`,
        textOf(predicate.otherwise),
      );
    }
    case 'expression':
    case 'custom':
    case 'flag':
      return '["opaque"]';
  }
}
