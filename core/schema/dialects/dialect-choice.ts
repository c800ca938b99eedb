import type { Draft } from '../../config/types.ts';
import type { Plugins } from '../../plugins/plugins.ts';
import { looseUri } from '../../source/meta-schemas.ts';
import { member } from '../../support/json.ts';
import type { SchemaDocument } from '../documents/schema-document.ts';
import { resolveUri } from '../references/uri.ts';
import { type Dialect, standardDialect, unknownVocabularies, withVocabularies } from './dialect.ts';

const MAX_META_SCHEMA_CHAIN = 8;

function pluginDialect(uri: string, { dialects }: Plugins): Dialect | undefined {
  const [, dialect] = [...dialects].find(([known]) => looseUri(known) === looseUri(uri)) ?? [];
  return (
    dialect && {
      draft: String(dialect.extends) as Draft,
      without: new Set(dialect.without),
      keywords: new Map(Object.entries(dialect.keywords ?? {})),
    }
  );
}

/** The dialect that a `$schema` names: a standard one, or that of a custom meta-schema which can be loaded. */
export function statedDialect(
  stated: string,
  { graph, source }: SchemaDocument,
  complain: (message: string) => void,
): Dialect | undefined {
  const follow = (text: string, base: string, steps: number): Dialect | undefined => {
    const standard = pluginDialect(text, graph.plugins) ?? standardDialect(text);
    const uri = standard || steps > MAX_META_SCHEMA_CHAIN ? undefined : resolveUri(text, base)?.uri;
    if (uri === undefined) return standard;
    const location = graph.declarerOf(uri) ?? graph.locations.candidates(uri, base, base)[0];
    const loaded = location === undefined ? undefined : graph.load(location, source.url);
    if (loaded?.status !== 'loaded') return undefined;
    const { value, url } = loaded.document;
    const parent = member(value, '$schema');
    const vocabularies = member(value, '$vocabulary');
    for (const name of unknownVocabularies(vocabularies)) {
      complain(`The meta-schema requires the vocabulary ${name}, which modelwright does not know.`);
    }
    const inherited = typeof parent === 'string' ? follow(parent, url, steps + 1) : undefined;
    return inherited && vocabularies !== undefined ? withVocabularies(inherited, vocabularies) : inherited;
  };
  return follow(stated, source.url, 0);
}
