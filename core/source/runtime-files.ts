import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Bundled, this code stands beside the folder. */
const RUNTIMES = new URL(import.meta.url.endsWith('.ts') ? '../runtime/' : './runtime/', import.meta.url);

/** The support files that ship with modelwright, by their path in `folder`. */
export function readRuntime(folder: string, extension: string): Map<string, string> {
  const root = fileURLToPath(new URL(folder, RUNTIMES));
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith(extension));
  const read = (path: string): string => readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
  return new Map(paths.sort().map((path) => [path.replaceAll('\\', '/'), read(path)]));
}
