import { DEFAULT_OPTIONS } from '../../config/options.ts';
import { Plugins } from '../../plugins/plugins.ts';
import type { Loaded } from '../../source/formats/document.ts';
import { documentOf } from '../../source/formats/document.ts';
import type { Documents } from '../../source/store.ts';
import { Memo } from '../../support/memo.ts';
import { SchemaDocument } from '../documents/schema-document.ts';
import type { Facts } from './graph.ts';
import { SchemaGraph } from './graph.ts';

const NOTHING: Loaded = { status: 'missing', reason: 'It is a blank document.' };
const NO_DOCUMENTS: Documents = { file: () => NOTHING, remote: () => NOTHING, network: { permits: () => false } };
const NO_FACTS: Facts = {
  directionsAt: () => 0,
  formAt: () => undefined,
  isInUse: () => false,
  hasFilters: () => false,
  leadsToFilter: () => true,
  parentsOf: () => undefined,
  implementersOf: () => undefined,
};

/** An empty document of no target, under the default options and in the dialect in which every keyword counts. It is the home of schemas that stand in none. */
export function blankDocument(): SchemaDocument {
  const url = 'urn:modelwright:blank';
  const target = {
    name: '',
    output: '',
    namespace: '',
    place: undefined,
    sources: [],
    sharing: { uses: [], users: [], isStated: false },
    options: DEFAULT_OPTIONS,
    placeOf: () => undefined,
  };
  const config = { folder: '', refs: { map: new Map(), allow: new Map(), copies: new Map() } };
  const graph = new SchemaGraph(NO_DOCUMENTS, target, config, new Plugins([]), NO_FACTS);
  return new SchemaDocument(
    graph,
    url,
    documentOf({ $schema: 'https://spec.openapis.org/oas/3.1/dialect/base' }, { url, label: url }),
    new Memo(() => undefined),
  );
}
