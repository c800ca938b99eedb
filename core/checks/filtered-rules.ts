import type { Kinds } from '../ir/kinds.ts';
import { ANY, ARRAY, kindOf, NONE, OBJECT, unionOf } from '../ir/kinds.ts';
import type { Rule } from '../ir/plan.ts';
import { APPLICATORS, forEachSubschema, isApplicator } from '../keywords/applicators.ts';
import { VALUE_KEYWORDS } from '../keywords/index.ts';
import { targetsOf } from '../schema/graph/inheritance.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { transformerOf } from '../schema/keywords/filters.ts';
import type { Constraints } from '../schema/keywords/keywords.ts';
import { constraintNames } from '../schema/keywords/keywords.ts';
import { memoized } from '../support/memo.ts';
import { PLANNERS } from './keywords/index.ts';
import { planOf } from './plan-of.ts';
import { planWith } from './planner.ts';

/** The kinds of value that a keyword of the schema tells apart, by itself or through the schemas that it holds. */
function kindsConcernedBy(name: keyof Constraints, node: SchemaNode): Kinds {
  const { keywords } = node;
  if (keywords[name] === undefined) return NONE;
  if (name === 'type') return keywords.type ?? NONE;
  if (name === 'enum' || name === 'const') return unionOf((keywords.enum ?? [keywords.const ?? null]).map(kindOf));
  if (name === 'references') return unionOf(targetsOf(node).map(kindsConcerned));
  if (!isApplicator(name)) return VALUE_KEYWORDS.get(name)?.on ?? ANY;
  if (APPLICATORS[name].appliesTo === 'parts') return OBJECT | ARRAY;
  let kinds = NONE;
  forEachSubschema(keywords, name, (schema) => {
    kinds |= kindsConcerned(schema);
  });
  return kinds;
}

const kindsConcerned: (node: SchemaNode) => Kinds = memoized((node: SchemaNode) =>
  unionOf(constraintNames(node.keywords).map((name) => kindsConcernedBy(name, node))),
);

/**
 * The rules for a value before it is transformed, and those for the scalar that it may be transformed to. A choice of number
 * ranges says nothing about the text that a number is made from, and a list of texts nothing about that number.
 */
export function filteredRules(node: SchemaNode): [before: Rule[], after: Rule[]] {
  const transformer = transformerOf(node.keywords.filters);
  const results = transformer?.result.kinds ?? NONE;
  if (!transformer || results === NONE) return [[...planOf(node).rules], []];
  const inputs = transformer.accepts & planOf(node).kinds;
  const before: Rule[] = [];
  const after: Rule[] = [];
  for (const planner of PLANNERS) {
    const about = (kinds: Kinds): Rule[] =>
      planWith([planner], node).rules.flatMap((rule) => (rule.on & kinds ? { ...rule, on: rule.on & kinds } : []));
    const concerned = unionOf(planner.names.map((name) => kindsConcernedBy(name, node)));
    const isAboutInputs = (concerned & inputs) !== NONE;
    const isAboutResults = (concerned & results) !== NONE;
    if (isAboutInputs && !isAboutResults) {
      before.push(...about(ANY));
    } else {
      before.push(...about(isAboutResults && !isAboutInputs ? ~results & ~inputs : ~results | inputs));
      after.push(...about(results));
    }
  }
  return [before, after];
}
