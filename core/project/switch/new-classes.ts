import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseConfig } from '../../config/parse.ts';
import type { Draft } from '../../config/types.ts';
import type { Declaration } from '../../model/declarations/declaration.ts';
import { declare } from '../../model/declarations/declare.ts';
import type { ClassPath } from '../../model/naming/class-names.ts';
import { classModelOf, type Property } from '../../model/properties.ts';
import { enumsOf } from '../../model/types/codecs.ts';
import { classesIn, conversionsIn, type ValueType } from '../../model/types/value-type.ts';
import { unwrap } from '../../schema/graph/edges.ts';
import { SchemaNode } from '../../schema/graph/node.ts';
import { stemOf } from '../../schema/references/uri.ts';
import { DocumentStore } from '../../source/store.ts';
import { unique } from '../../support/collections.ts';
import type { Diagnostic } from '../../support/diagnostic.ts';
import { type Json, type JsonObject, member } from '../../support/json.ts';
import { relativePath } from '../../support/paths.ts';
import { diagnose, type Problem } from '../../support/problem.ts';
import { progressCounter } from '../../support/progress.ts';
import type { Layout } from '../layout.ts';
import { TargetCompiler } from '../target-compiler.ts';
import { plain } from './old-classes.ts';

/** A class or an enum that a target would get. */
export interface NewClass {
  /** The same in every trial. */
  readonly id: string;
  /** Its key in `names`. */
  readonly location: string;
  /** A name for a schema that only refers to another would go to that one. */
  readonly isNameable: boolean;
  readonly path: ClassPath;
  readonly kind: 'model' | 'enum';
  readonly isRoot: boolean;
  readonly schema: Json;
  /** What a generator may have named it after: its key or file, and then its id or title. */
  readonly labels: readonly string[];
  /** As `OldClass.members`. */
  readonly members: readonly string[];
  readonly properties: readonly Property[];
  readonly cases: readonly string[];
  /** The ids of the classes that it holds, by the keys of `OldClass.mentions`. */
  readonly holds: ReadonlyMap<string, readonly string[]>;
}

/** What a target would give. Nothing is written. */
export interface Trial {
  readonly classes: readonly NewClass[];
  readonly errors: readonly Diagnostic[];
  /** Those of its JSON Schema files. */
  readonly drafts: ReadonlySet<Draft>;
}

function labelsOf({ site, document }: SchemaNode, isRoot: boolean): string[] {
  const isOfFile = isRoot && !document.api && (site.key === undefined || member(document.source.value, '$ref'));
  const stated = [site.value, isOfFile ? document.source.value : null]
    .flatMap((schema) => [member(schema, '$id'), member(schema, 'title')])
    .filter((label) => typeof label === 'string');
  const file = isOfFile ? [stemOf(document.url), posix.basename(document.label, '.json')] : [];
  return [site.key ?? '', ...file, ...stated, ...stated.map((label) => posix.basename(label))]
    .map(plain)
    .filter(Boolean);
}

function locationOf({ document: { url }, pointer }: SchemaNode, folder: string): string {
  const file = url.startsWith('file:') ? relativePath(folder, fileURLToPath(url)) : url;
  return pointer === '' ? file : `${file}#${pointer.replaceAll('%', '%25')}`;
}

function propertiesOf(declaration: Declaration): readonly Property[] {
  if (declaration.kind === 'alias') return classModelOf(declaration.parent).properties;
  return declaration.kind === 'model' ? declaration.properties : [];
}

function classesOf(layout: Layout, folder: string): NewClass[] {
  const nodes = layout.schemaIds.filter((id) => id instanceof SchemaNode);
  // Under `deduplicate` several schemas have one path.
  const idsByPath = new Map(nodes.map((node) => [layout.exportOf(node)?.path, node.id]));
  const idsIn = (type: ValueType): string[] =>
    unique(
      [...classesIn(type), ...conversionsIn(type).flatMap(enumsOf)].flatMap(
        (node) => idsByPath.get(layout.exportOf(node)?.path) ?? [],
      ),
    );
  return nodes.flatMap((node): NewClass | [] => {
    const exported = layout.exportOf(node);
    if (!exported || exported.job.summary.kind === 'checks') return [];
    const { isRoot } = exported.job.summary;
    const declaration = declare(node, isRoot);
    const properties = propertiesOf(declaration);
    const cases = declaration.kind === 'enum' ? declaration.enumeration.cases : [];
    return {
      id: node.id,
      location: locationOf(node, folder),
      isNameable: isRoot || unwrap(node.document.nodeAt(node.pointer) ?? node).site === node.site,
      path: exported.path,
      kind: declaration.kind === 'enum' ? 'enum' : 'model',
      isRoot,
      schema: node.site.value,
      labels: labelsOf(node, isRoot),
      members: unique([...properties.map(({ key }) => plain(key)), ...cases.map(({ value }) => String(value))]).sort(),
      properties,
      cases: cases.map(({ name }) => name),
      holds: new Map([
        ...properties.map(({ key, type }) => [plain(key), idsIn(type)] as const),
        ['', declaration.kind === 'model' ? idsIn(declaration.undeclared.type) : []],
      ]),
    };
  });
}

/** `entry` has the keys of one target of a config in `folder`. */
export async function tryTarget(name: string, entry: JsonObject, folder: string): Promise<Trial> {
  const { config, problems } = parseConfig({ folder, value: { targets: { [name]: entry } } });
  const [target] = config?.targets ?? [];
  const errorsAmong = (found: readonly Problem[]): Diagnostic[] =>
    unique(found)
      .map((problem) => diagnose(problem, target?.options.strictness))
      .filter(({ severity }) => severity === 'error');
  if (!config || !target) return { classes: [], errors: errorsAmong(problems), drafts: new Set() };
  const store = new DocumentStore(config, process.env);
  const compiler = new TargetCompiler(config, target, store, progressCounter(name, undefined), []);
  const errors = errorsAmong((await compiler.compile()).problems);
  const { layout } = compiler;
  const dialects = (layout?.schemaIds ?? []).flatMap((id) =>
    id instanceof SchemaNode ? id.site.resource.dialect : [],
  );
  return {
    classes: layout ? classesOf(layout, folder) : [],
    errors,
    drafts: new Set(dialects.flatMap(({ api, draft }) => (api ? [] : draft))),
  };
}
