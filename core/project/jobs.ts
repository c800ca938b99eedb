import type { LockSection } from '../changes/lock-format.ts';
import { type Surface, surfaceOf } from '../changes/surface.ts';
import type { Language } from '../config/types.ts';
import type { ClassTemplate, Emitter, Files } from '../emit/emitter.ts';
import { phpEmitter } from '../emit/php/index.ts';
import { typescriptEmitter } from '../emit/typescript/index.ts';
import { type ClassOutline, type ClassSpec, classSpecOf, outlineOfClass } from '../model/class-spec.ts';
import { counterpartOf, originalOf } from '../model/twins.ts';
import type { ClassAdditions } from '../plugins/plugin.ts';
import type { SchemaGraph } from '../schema/graph/graph.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { journaled } from '../schema/graph/reach.ts';
import { isDefined } from '../support/collections.ts';
import { memoized, VariableMap } from '../support/memo.ts';

/** All that is made from one schema with a class. It lasts until a document that it read changes. */
export interface Job {
  readonly spec: ClassOutline;
  readonly template: ClassTemplate;
  readonly surface: Surface;
  /** The files, and the names that they were made with. */
  rendered?: { readonly names: readonly string[]; readonly files: Files; readonly lockSection: LockSection };
}

const EMITTERS: Readonly<Record<Language, Emitter>> = { php: phpEmitter, typescript: typescriptEmitter };

export function emitterFor({ options }: SchemaGraph): Emitter {
  return EMITTERS[options.language];
}

/** Plugins are told a class's name, which is known only once all classes have been written without them. */
export const namesForPlugins = memoized((_: SchemaGraph) => new VariableMap<SchemaNode, string>());

function additionsTo({ node, properties: own }: ClassSpec): ClassAdditions[] {
  const { graph, label: source } = node.document;
  const name =
    own && graph.plugins.offer('extendClass') ? namesForPlugins(graph).get(node)?.split('/').at(-1) : undefined;
  if (name === undefined) return [];
  const properties = Object.fromEntries(
    (own ?? []).map(({ key, schemas }) => [key, schemas.at(-1)?.site.value ?? true]),
  );
  return graph.plugins.ask((plugin) =>
    plugin.extendClass?.({ name, source, pointer: node.pointer, schema: node.site.value, properties }),
  );
}

function jobFor(node: SchemaNode, isRoot: boolean): Job {
  const spec = classSpecOf(node, isRoot);
  const template = emitterFor(node.document.graph).template(spec, additionsTo(spec));
  return { spec: outlineOfClass(spec), template, surface: surfaceOf(spec, template) };
}

export const rootJob = journaled((node: SchemaNode) => jobFor(node, true));

const ownJob = memoized((node: SchemaNode) => jobFor(node, false));

/** The job of `original`, for its twin. Problems name their place, so a class that has some is drafted anew. */
function adopted(original: SchemaNode, twin: SchemaNode): Job | undefined {
  const { spec, template, surface } = ownJob(original);
  const references = template.references.map((node) => counterpartOf(node, original, twin));
  if (spec.problems.length > 0 || !references.every(isDefined)) return undefined;
  const inTwin = new Map(template.references.map((node, index) => [node, references[index]]));
  return {
    spec: { ...spec, node: twin },
    template: { ...template, references },
    surface: (pathOf) => surface((node) => pathOf(inTwin.get(node) ?? (node === original ? twin : node))),
  };
}

export const innerJob = journaled((node: SchemaNode): Job => {
  const original = originalOf(node);
  return (original === node ? undefined : adopted(original, node)) ?? ownJob(node);
});
