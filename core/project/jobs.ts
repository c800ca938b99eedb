import type { LockSection } from '../changes/lock-format.ts';
import { type Surface, surfaceOf } from '../changes/record/declaration.ts';
import type { Language, Target } from '../config/types.ts';
import type { ClassTemplate, Emitter, Files } from '../emit/emitter.ts';
import { phpEmitter } from '../emit/php/index.ts';
import { typescriptEmitter } from '../emit/typescript/index.ts';
import type { ModelDeclaration, Summary } from '../model/declarations/declaration.ts';
import { summaryOf } from '../model/declarations/declaration.ts';
import { declare } from '../model/declarations/declare.ts';
import type { DeclarationId } from '../model/declarations/ids.ts';
import { targetOf } from '../model/declarations/ids.ts';
import { counterpartOf, originalOf } from '../model/twins.ts';
import type { ClassAdditions } from '../plugins/plugin.ts';
import type { SchemaGraph } from '../schema/graph/graph.ts';
import { SchemaNode } from '../schema/graph/node.ts';
import { journaled } from '../schema/graph/reach.ts';
import { isDefined } from '../support/collections.ts';
import { memoized, VariableMap } from '../support/memo.ts';

/** All that is made from one declaration. It lasts until a document that it read changes. */
export interface Job {
  readonly summary: Summary;
  readonly template: ClassTemplate;
  readonly surface: Surface;
  /** The files, and the names that they were made with. */
  rendered?: { readonly names: readonly string[]; readonly files: Files; readonly lockSection: LockSection };
}

const EMITTERS: Readonly<Record<Language, Emitter>> = { php: phpEmitter, typescript: typescriptEmitter };

export function emitterFor({ options }: Target): Emitter {
  return EMITTERS[options.language];
}

/** Plugins are told a class's name, which is known only once all classes have been written without them. */
export const namesForPlugins = memoized((_: SchemaGraph) => new VariableMap<DeclarationId, string>());

function additionsTo({ id: node, properties: own }: ModelDeclaration): ClassAdditions[] {
  const { graph, label: source } = node.document;
  const name = graph.plugins.offer('extendClass') ? namesForPlugins(graph).get(node)?.split('/').at(-1) : undefined;
  if (name === undefined) return [];
  const properties = Object.fromEntries(own.map(({ key, schemas }) => [key, schemas.at(-1)?.site.value ?? true]));
  return graph.plugins.ask((plugin) =>
    plugin.extendClass?.({ name, source, pointer: node.pointer, schema: node.site.value, properties }),
  );
}

function draft(id: DeclarationId, isRoot: boolean): Job {
  const declaration = declare(id, isRoot);
  const additions = declaration.kind === 'model' ? additionsTo(declaration) : [];
  const template = emitterFor(targetOf(id)).template(declaration, additions);
  return { summary: summaryOf(declaration), template, surface: surfaceOf(declaration, additions) };
}

const rootJob = journaled((node: SchemaNode) => draft(node, true));
const ownJob = memoized((id: DeclarationId) => draft(id, false));

/** The job of `original`, for its twin. Problems name their place, so a class that has some is drafted anew. */
function adopted(original: SchemaNode, twin: SchemaNode): Job | undefined {
  const { summary, template, surface } = ownJob(original);
  const references = template.references.map((id) =>
    id instanceof SchemaNode ? counterpartOf(id, original, twin) : undefined,
  );
  if (summary.problems.length > 0 || !references.every(isDefined)) return undefined;
  const inTwin = new Map(template.references.map((id, index) => [id, references[index]]));
  return {
    summary: { ...summary, id: twin },
    template: { ...template, references },
    surface: (pathOf) => surface((id) => pathOf(inTwin.get(id) ?? (id === original ? twin : id))),
  };
}

const innerJob = journaled((node: SchemaNode): Job => {
  const original = originalOf(node);
  return (original === node ? undefined : adopted(original, node)) ?? ownJob(node);
});

export function jobFor(id: DeclarationId, isRoot: boolean): Job {
  if (!(id instanceof SchemaNode)) return ownJob(id);
  return isRoot ? rootJob(id) : innerJob(id);
}
