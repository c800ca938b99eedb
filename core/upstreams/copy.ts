import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Config, Upstream } from '../config/types.ts';
import { Locations, normalUrl } from '../schema/references/locations.ts';
import { resolveUri } from '../schema/references/uri.ts';
import { metaSchemaAt } from '../source/meta-schemas.ts';
import { type Environment, Network } from '../source/network/network.ts';
import { describeOrigin, digestOf, type UpstreamRecord } from '../source/upstreams/record.ts';
import { unique } from '../support/collections.ts';
import { valueAt } from '../support/pointer.ts';
import { Collection, type UpstreamFile } from './collection.ts';
import { UpdateFailure } from './failure.ts';
import { pathsFor } from './file-names.ts';
import { gitOrigin } from './git/git-origin.ts';
import { ScratchRepository } from './git/scratch-repository.ts';
import type { Origin } from './origin.ts';
import { webOrigin } from './web-origin.ts';

/** What the folder of an upstream should hold. */
export interface Copy {
  /** By their path in the folder. */
  readonly texts: ReadonlyMap<string, string>;
  readonly record: UpstreamRecord;
  readonly warnings: readonly string[];
}

/** The files stay as their authors wrote them, so the record says where a reference leads that is no longer right as a path. */
function referencesToRecord(
  file: UpstreamFile,
  collection: Collection,
  paths: ReadonlyMap<UpstreamFile, string>,
  into: string,
): Map<string, string | null> {
  const urlOf = (path = ''): string => pathToFileURL(join(into, path)).href;
  const ownUrl = urlOf(paths.get(file));
  const recorded = new Map<string, string | null>();
  for (const reference of file.references) {
    const { text, uri, base, need } = reference;
    if (metaSchemaAt(uri)) continue;
    const target = collection.targetOf(file, reference);
    const path = (target && paths.get(target)) ?? null;
    const asPath = base === file.document.url ? resolveUri(text, ownUrl)?.uri : undefined;
    if (path !== null && asPath !== undefined && normalUrl(asPath) === urlOf(path)) continue;
    const earlier = recorded.get(text);
    if (earlier && path !== null && earlier !== path && need === 'required')
      throw new UpdateFailure(`In ${file.document.label}, one reference means both ${earlier} and ${path}.`);
    recorded.set(text, earlier ?? path);
  }
  return recorded;
}

async function copyFrom(origin: Origin, { into, origin: configured }: Upstream, { refs }: Config): Promise<Copy> {
  const locations = new Locations(refs);
  const ownFolder = `${pathToFileURL(into).href}/`;
  const collection = new Collection(origin, (uri) => locations.of(uri)?.startsWith(ownFolder) === false);
  await collection.fill();
  const paths = pathsFor(collection.files, origin.folder);
  const files = new Map(
    [...paths].map(([file, path]) => [
      path,
      { digest: digestOf(file.text), references: referencesToRecord(file, collection, paths, into) },
    ]),
  );
  const stated =
    'url' in configured ? valueAt(collection.files[0]?.document.value ?? null, '/info/version') : undefined;
  const listing = [...files].map(([path, { digest }]) => `${digest} ${path}\n`).sort();
  const record = {
    origin: describeOrigin(configured),
    ...origin.revision,
    version: typeof stated === 'string' ? stated : undefined,
    digest: digestOf(listing.join('')),
    files,
  };
  const texts = new Map([...paths].map(([{ text }, path]) => [path, text]));
  return { texts, record, warnings: unique([...origin.warnings, ...collection.warnings]) };
}

/** Downloads an upstream into memory. */
export async function fetchCopy(upstream: Upstream, config: Config, environment: Environment): Promise<Copy> {
  const { origin } = upstream;
  if ('url' in origin)
    return copyFrom(webOrigin(new Network(config, environment, [origin.url]), origin.url), upstream, config);
  const git = new ScratchRepository(environment);
  try {
    const web = webOrigin(new Network(config, environment, []));
    return await copyFrom(await gitOrigin(git, origin, config.folder, web), upstream, config);
  } finally {
    git.dispose();
  }
}
