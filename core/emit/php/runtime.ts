import type { Destination, Integration } from '../../config/types.ts';
import { partOf, partsWith } from '../../runtime/php-manifest.ts';
import { readRuntime } from '../../source/runtime-files.ts';
import { isDefined } from '../../support/collections.ts';
import type { Files } from '../emitter.ts';
import { fileHeader } from './syntax/header.ts';

/** The namespace that the runtime's own files are written in. */
const SOURCE_NAMESPACE = 'Modelwright\\Runtime';
export const RUNTIME_FOLDER = 'Runtime';

interface Homes {
  readonly destination: Destination;
  readonly runtime: Destination | undefined;
}

export function runtimeNamespace({ destination, runtime }: Homes): string {
  return runtime?.namespace ?? `${destination.namespace}\\${RUNTIME_FOLDER}`;
}

let sources: ReadonlyMap<string, string> | undefined;

/**
 * The runtime in a namespace: the integrations and the parts in use, with all that they need. With an
 * integration, a file such as `X.symfony.php` takes the place of `X.php`.
 */
export function runtimeFiles(
  namespace: string,
  folder: string,
  integrations: readonly Integration[],
  used: readonly string[],
): Files {
  sources ??= readRuntime('php/', '.php');
  const parts = partsWith([...used, ...integrations]);
  const header = fileHeader('its runtime');
  const files: Files = new Map();
  for (const [path, plain] of sources) {
    const name = path.slice(0, -'.php'.length);
    if (name.includes('.') || !parts.has(partOf(name))) continue;
    const source = integrations.map((each) => sources?.get(`${name}.${each}.php`)).find(isDefined) ?? plain;
    files.set(folder + path, header + source.slice('<?php\n'.length).replaceAll(SOURCE_NAMESPACE, namespace));
  }
  return files;
}
