import { pathToFileURL } from 'node:url';
import type { Json } from '../../support/json.ts';
import { readContent } from '../files.ts';
import { parseDocument } from '../formats/document.ts';

/** The value of a JSON or YAML file that only informs a guess, so one that cannot be read is as good as none. */
export function contentOf(path: string): Json | undefined {
  const content = readContent(path);
  const loaded = 'bytes' in content && parseDocument(content.bytes, { url: pathToFileURL(path).href, label: path });
  return loaded && loaded.status === 'loaded' ? loaded.document.value : undefined;
}
