import type { JsonObject } from '../support/json.ts';
import { isWebUrl } from '../support/paths.ts';
import { CHANGE_POLICY } from './change-policy-shape.ts';
import type { ChangePolicy } from './change-rules.ts';
import { namespace, path } from './identifiers.ts';
import { OPTION_FIELDS } from './options.ts';
import { choice, described, listOf, mapOf, record, refined, text } from './shapes.ts';
import type { Options } from './types.ts';
import { UPSTREAMS, type UpstreamEntry } from './upstream-shape.ts';

interface DestinationKeys {
  readonly output: string;
  readonly namespace: string;
}

interface TargetKeys extends Options, DestinationKeys {
  readonly source: readonly string[];
  readonly uses: readonly string[];
}

interface RefsKeys {
  readonly map: ReadonlyMap<string, string>;
  readonly allow: ReadonlyMap<string, ReadonlyMap<string, string>>;
}

export type TargetEntry = Partial<TargetKeys> & Pick<TargetKeys, 'source' | 'output'>;

interface FileKeys {
  readonly edition: '1' | '2';
  readonly defaults: Partial<Options>;
  readonly targets: ReadonlyMap<string, TargetEntry>;
  readonly runtime: DestinationKeys;
  readonly refs: Partial<RefsKeys>;
  readonly upstreams: ReadonlyMap<string, UpstreamEntry>;
  readonly changes: Partial<ChangePolicy>;
}

const output = refined(path, (folder, complain) =>
  /^~(\/|$)/.test(folder) ? complain('"~" does not stand for the home folder here.', 'Write the path out.') : folder,
);

const destination = {
  output: described('The folder to write.', output),
  namespace: described('The PHP namespace of that folder.', namespace),
};

const source = refined(listOf(path), (list, complain) => (list.length > 0 ? list : complain('The list is empty.')));

const target = record<TargetKeys, 'source' | 'output'>(
  {
    source: described('A folder, file, glob or URL, or a list of them.', source),
    uses: described('The targets whose classes this one imports.', listOf(text)),
    ...destination,
    ...OPTION_FIELDS,
  },
  ['source', 'output'],
  (key) => (key === 'edition' ? misplaced(key) : undefined),
);

const headers = mapOf(text, (name) => (/^[\w!#$%&'*+.^`|~-]+$/.test(name) ? undefined : 'This is not a header name.'));

const refs = record<RefsKeys>({
  map: described(
    'URI prefix to local folder.',
    mapOf(path, (prefix) => (URL.canParse(prefix) || prefix === 'urn:' ? undefined : 'This is not an absolute URI.')),
  ),
  allow: described(
    'URL prefixes that may be fetched, each with its headers. ${NAME} is an environment variable.',
    mapOf(headers, (prefix) => (isWebUrl(prefix) && URL.canParse(prefix) ? undefined : 'This is not an http(s) URL.')),
  ),
});

function misplaced(key: string): string | undefined {
  if (key === 'edition') return 'It belongs at the top of the file.';
  if (Object.hasOwn(OPTION_FIELDS, key)) return 'It belongs under "defaults" or in a target.';
  return key === 'source' || key === 'uses' || Object.hasOwn(destination, key)
    ? 'It belongs in a target, under "targets".'
    : undefined;
}

export const CONFIG_FILE = record<FileKeys>(
  {
    edition: described('Which defaults the options have. New configs should use 2.', choice('1', '2'), 1),
    defaults: described('Options for every target.', record<Options>(OPTION_FIELDS, [], misplaced)),
    targets: described('What to generate, by name.', mapOf(target)),
    runtime: described(
      'One copy of the PHP runtime for all targets.',
      record<DestinationKeys, 'output' | 'namespace'>(destination, ['output', 'namespace']),
    ),
    refs: described('Where references to other hosts lead.', refs),
    upstreams: described('Schemas that live elsewhere, by name. "modelwright update" copies them.', UPSTREAMS),
    changes: described('How the change report judges.', CHANGE_POLICY),
  },
  [],
  misplaced,
);

/** The JSON Schema of the config file, for editors. */
export function editorSchema(): JsonObject {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'modelwright.yml',
    ...CONFIG_FILE.schema,
    type: 'object',
    required: ['targets'],
  };
}
