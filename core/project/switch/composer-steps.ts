import { basename, dirname, join } from 'node:path';
import type { Destination } from '../../config/types.ts';
import { missingPsr4Entry } from '../../source/project/autoload.ts';
import { manifestAround } from '../../source/project/frameworks.ts';
import { PREDECESSOR_PACKAGES } from '../../source/project/predecessor.ts';
import { contentOf } from '../../source/project/settings-file.ts';
import { entriesOf, member, stringify } from '../../support/json.ts';

/** What composer.json needs for the new classes. `scripts` are the files that called the old generator. */
export function composerSteps(
  folder: string,
  destinations: readonly Pick<Destination, 'namespace' | 'output'>[],
  scripts: readonly string[],
): string[] {
  const path = manifestAround(folder, folder) ?? join(folder, 'composer.json');
  const manifest = contentOf(path);
  const entries = destinations.flatMap(
    ({ namespace, output }) => missingPsr4Entry(namespace, output, dirname(path)) ?? [],
  );
  const removals = Object.entries({ 'require-dev': 'composer remove --dev', require: 'composer remove' }).flatMap(
    ([section, command]) => {
      const names = PREDECESSOR_PACKAGES.filter((name) => member(member(manifest, section), name) !== undefined);
      return names.length > 0 ? `Run: ${command} ${names.join(' ')}` : [];
    },
  );
  const callers = entriesOf(member(manifest, 'scripts')).filter(([, commands]) =>
    ['generateModels', ...scripts.map((script) => basename(script))].some((text) => stringify(commands).includes(text)),
  );
  return [
    ...entries.map(
      ({ namespace, folder }) => `Add to autoload.psr-4: ${JSON.stringify(namespace)}: ${JSON.stringify(folder)}`,
    ),
    ...callers.map(([name]) => `In the script ${JSON.stringify(name)}, call "modelwright generate" instead.`),
    ...removals,
    'Run: composer dump-autoload',
  ];
}
