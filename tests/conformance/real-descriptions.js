// Usage: real-descriptions.js <OpenAPI file> <selection> [<file> <selection>...]
// A selection is a glob of component schemas, and then globs of operations, with commas between them.
// Under edition 2, strict and tolerant, every class of a description loads, and the selection passes PHPStan and tsc.
// If the selection has operations, the tolerant run is with `operations` and `tolerant: responses`.
import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { generate } from '../../core/library.ts';
import { composerInstall } from '../support/composer.js';
import { folderWith } from '../support/folders.js';
import { php } from '../support/php.js';
import { passesPhpStan } from '../support/php-tools.js';
import { configWith, describeAll } from '../support/project.js';
import { typeErrors } from '../support/typescript.js';

const psr = composerInstall('psr-client', { 'psr/http-client': '^1', 'psr/http-factory': '^1' });
const AUTOLOADER = `${psr}/vendor/autoload.php`;

async function generatedIn(options) {
  const cwd = folderWith({ 'modelwright.yml': configWith({ enums: true, ...options }, { edition: 2 }) });
  const result = await generate({ cwd });
  if (!result.ok) throw new Error(describeAll(result).join('\n'));
  return cwd;
}

/** Loads every class, and says how many there are. */
async function loadWhole(options) {
  const start = performance.now();
  const cwd = await generatedIn(options);
  const seconds = (performance.now() - start) / 1000;
  const count = await php(cwd, `require '${AUTOLOADER}'; return loadAll();`, '2G');
  const bytes = globSync('out/**/*.php', { cwd, absolute: true }).reduce((sum, file) => sum + statSync(file).size, 0);
  const operations = globSync('out/Operations/*.php', { cwd, ignore: '**/Client.php' }).length;
  return `${count} files load (${operations} operations, ${(bytes / 1e6).toFixed(1)} MB, generated in ${seconds.toFixed(1)} s)`;
}

const args = process.argv.slice(2);
for (let index = 0; index < args.length; index += 2) {
  const source = resolve(args[index]);
  const [schemas, ...operations] = args[index + 1].split(',');
  const hasOperations = operations.length > 0;
  const select = { schemas: [schemas], ...(hasOperations && { operations }) };
  const variants = [
    { tolerant: false },
    hasOperations ? { tolerant: 'responses', operations: true } : { tolerant: true },
  ];
  for (const variant of variants) {
    const loaded = await loadWhole({ source, ...variant });
    const selected = { source, ...variant, select: variant.operations ? select : { schemas: [schemas] } };
    const typescript = await generatedIn({ ...selected, language: 'typescript', namespace: undefined });
    const errors = typeErrors(typescript, 'nodenext', variant.operations && { lib: ['es2022', 'dom'] });
    const isClean = passesPhpStan(await generatedIn(selected), ['out'], [AUTOLOADER]) && !errors;
    console.log(
      `${errors.slice(0, 5000)}${isClean ? 'ok  ' : 'FAIL'} ${basename(source)} with tolerant: ${variant.tolerant}; ${loaded}`,
    );
    if (!isClean) process.exitCode = 1;
  }
}
