import { kindsOf } from '../../checks/analysis/inferred-constraints.ts';
import { ANY, ARRAY, NONE, OBJECT, typeNames } from '../../ir/kinds.ts';
import { SchemaDocument } from '../../schema/documents/schema-document.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { FILTER_OPTIONS_URL } from '../../schema/graph/node.ts';
import type { Filter } from '../../schema/keywords/filters.ts';
import { documentOf } from '../../source/formats/document.ts';
import { preview, stringify } from '../../support/json.ts';
import { memoized } from '../../support/memo.ts';
import { fatal, type Problem } from '../../support/problem.ts';
import { rejects } from '../../values/interpreter.ts';

const ISO_FORMATS: readonly unknown[] = [undefined, 'ATOM', 'ISO8601', 'RFC3339', 'RFC3339_EXTENDED', 'W3C'];

function hasValidOptions({ name, options, optionsSchema }: Filter, { document }: SchemaNode): boolean {
  if (optionsSchema === undefined) return true;
  const url = FILTER_OPTIONS_URL + name;
  const schema = new SchemaDocument(
    document.graph,
    url,
    documentOf(optionsSchema, { url, label: url }),
    document.lifetime,
  ).nodeAt('');
  return !schema || !rejects(schema, options);
}

/** What is wrong with the filters of a schema. */
export const filterProblems = memoized((node: SchemaNode): Problem[] => {
  const at = { document: node.document, pointer: `${node.pointer}/filter` };
  const problems: Problem[] = [];
  let kinds = kindsOf(node) & (node.keywords.type ?? ANY);
  for (const filter of node.keywords.filters ?? []) {
    const subject = `The filter ${preview(filter.name)}`;
    if (!(filter.accepts & kinds)) {
      problems.push(
        fatal(`${subject} takes ${typeNames(filter.accepts).join(' or ')}, which this value never is.`, at),
      );
    } else if (filter.result && kinds === ARRAY) {
      problems.push(fatal(`${subject} transforms, which the filter of an array cannot.`, at, 'Put it on the items.'));
    }
    if (!hasValidOptions(filter, node)) {
      problems.push(
        fatal(
          `${subject} does not take the options ${preview(filter.options)}.`,
          at,
          `They must satisfy ${stringify(filter.optionsSchema ?? true)}.`,
        ),
      );
    }
    if (
      node.options.language === 'typescript' &&
      !filter.definition &&
      ('createFromFormat' in filter.options || !ISO_FORMATS.includes(filter.options.outputFormat))
    ) {
      problems.push(
        fatal(
          `${subject} reads and writes only ISO 8601 in TypeScript.`,
          at,
          'Declare a filter of your own under this name.',
        ),
      );
    }
    if (filter.result)
      kinds =
        (kinds & ~filter.accepts) |
        (filter.result.kinds || { array: ARRAY, mixed: ANY, class: OBJECT, scalar: NONE }[filter.result.form]);
  }
  return problems;
});
