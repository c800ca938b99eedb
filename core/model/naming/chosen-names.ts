import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Root } from '../../api/roots.ts';
import type { Target } from '../../config/types.ts';
import type { Site } from '../../schema/documents/schema-index.ts';
import { unwrap } from '../../schema/graph/edges.ts';
import type { SchemaGraph } from '../../schema/graph/graph.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { decodePercents } from '../../schema/references/uri.ts';
import { sole } from '../../support/collections.ts';
import { isWebUrl } from '../../support/paths.ts';
import { fatal, type Problem } from '../../support/problem.ts';

export interface ChosenNames {
  readonly names: ReadonlyMap<Site, string>;
  readonly problems: readonly Problem[];
}

function nodeAt(
  location: string,
  graph: SchemaGraph,
  folders: readonly string[],
  roots: readonly Root[],
): SchemaNode | undefined {
  const [, file = '', fragment = ''] = /^([^#]*)#?(.*)$/s.exec(location) ?? [];
  const urls = isWebUrl(file) ? [file] : folders.map((folder) => pathToFileURL(resolve(folder, file)).href);
  const sources = new Set(
    roots.flatMap(({ node, role, added }) => (role === 'parameters' || added ? [] : node.document)),
  );
  const documents = file === '' ? [sole([...sources])] : urls.map((url) => graph.documentAt(url));
  return documents.find((document) => document !== undefined)?.enter(decodePercents(fragment));
}

/** The options `className` and `names`. A file in `names` counts from one of `folders`. */
export function chosenNames(
  target: Target,
  graph: SchemaGraph,
  folders: readonly string[],
  roots: readonly Root[],
): ChosenNames {
  const { className } = target.options;
  const names = new Map<Site, string>();
  const problems: Problem[] = [];
  for (const [location, name] of target.options.names) {
    const parameters = roots.find(({ node, role }) => role === 'parameters' && location.endsWith(`#${node.pointer}`));
    const node = parameters?.node ?? nodeAt(location, graph, folders, roots);
    if (node)
      names
        .set(node.site, name)
        .set(roots.some((root) => root.node === node && !root.added) ? node.site : unwrap(node).site, name);
    else {
      const hint = 'Write the file as seen from the source folder or the config, then # and a JSON pointer.';
      problems.push(fatal(`There is no schema at "${location}".`, target.placeOf('names', location), hint));
    }
  }
  const root = sole(roots.filter(({ added }) => !added));
  if (className !== undefined) root?.node.lifetime.track();
  if (className !== undefined && root?.role === 'document') names.set(root.node.site, className);
  else if (className !== undefined) {
    const message = '"className" needs a source that is one JSON Schema file.';
    problems.push(fatal(message, target.placeOf('className'), 'Name several classes with "names".'));
  }
  return { names, problems };
}
