import { kindsOf } from '../../checks/analysis/inferred-constraints.ts';
import { ANY, ARRAY, NONE, OBJECT, typeNames } from '../../ir/kinds.ts';
import { isOnlyTested } from '../../schema/documents/positions.ts';
import { SchemaDocument } from '../../schema/documents/schema-document.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { FILTER_OPTIONS_URL } from '../../schema/graph/node.ts';
import type { Filter } from '../../schema/keywords/filters.ts';
import { documentOf } from '../../source/formats/document.ts';
import { uniqueBy } from '../../support/collections.ts';
import { member, preview, stringify } from '../../support/json.ts';
import { memoized } from '../../support/memo.ts';
import { fatal, type Problem } from '../../support/problem.ts';
import { rejects } from '../../values/interpreter.ts';
import type { Declaration } from '../declarations/declaration.ts';
import { filtersOf } from '../types/codecs.ts';
import type { ValueType } from '../types/value-type.ts';
import { conversionsIn } from '../types/value-type.ts';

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
  let mayBeInstance = false;
  for (const filter of node.keywords.filters ?? []) {
    const subject = `The filter ${preview(filter.name)}`;
    if (!(filter.accepts & kinds) && !(mayBeInstance && filter.acceptedClasses.length > 0)) {
      const taken = [...typeNames(filter.accepts), ...filter.acceptedClasses].join(' or ');
      if (!filter.isOfFormat) problems.push(fatal(`${subject} takes ${taken}, which this value never is.`, at));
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
    if (!filter.result) continue;
    const { classes, opaque } = filter.result;
    mayBeInstance = classes.length > 0 || opaque === 'mixed';
    const compound = opaque === 'mixed' ? ANY : (opaque ? ARRAY : NONE) | (mayBeInstance ? OBJECT : NONE);
    kinds = (kinds & ~filter.accepts) | filter.result.kinds | compound;
  }
  return problems;
});

function typesReadBy(declaration: Declaration): ValueType[] {
  if (!('type' in declaration)) return [];
  const members = declaration.kind === 'model' ? [declaration.undeclared, ...declaration.properties] : [];
  return [declaration, ...members].map(({ type }) => type);
}

/** The filters that run while a value is checked, and whose result is then dropped. */
export function unreadFilters(filtered: readonly SchemaNode[], declarations: () => readonly Declaration[]): Problem[] {
  const written = filtered.filter(({ site }) => member(site.value, 'filter') !== undefined && !isOnlyTested(site));
  if (written.length === 0) return [];
  const read = declarations().flatMap(typesReadBy).flatMap(conversionsIn).flatMap(filtersOf);
  const sites = new Set(read.map(({ site }) => site));
  return uniqueBy(written, ({ site }) => site)
    .filter(({ site }) => !sites.has(site))
    .map(({ document, pointer }) => ({
      category: 'advice',
      message: 'This filter runs when a value is checked, but no getter gives its result.',
      hint: 'Move it to the schema that declares the value.',
      at: { document, pointer: `${pointer}/filter` },
    }));
}
