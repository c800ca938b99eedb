import { buildSync } from 'esbuild';
import { globSync } from 'tinyglobby';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { editorSchema } from '../../core/index.ts';
import { generate } from '../../core/library.ts';
import { launch } from '../support/cli.js';
import { folderWith, ROOT, read, write } from '../support/folders.js';
import { php } from '../support/php.js';
import { describeAll } from '../support/project.js';
import { ACTION } from '../support/runner.js';
import { typeErrors, WITH_PACKAGES, withPackages } from '../support/typescript.js';

const CONFIG = 'targets:\n  models:\n    source: schemas\n    output: src/Model\n    namespace: App\\Model\n';
const AUTOLOAD = String.raw`<?php
  spl_autoload_register(fn ($class) => str_starts_with($class, 'App') && require __DIR__ . '/../src/' . strtr(substr($class, 4), '\\', '/') . '.php');`;
const RUN = `
  require __DIR__ . '/vendor/autoload.php';
  // The vendor of the examples answers with the file that is named like the URL.
  final class Vendor {
    public $context;
    private $body;
    public function stream_open($url) { return (bool) ($this->body = fopen(__DIR__ . '/' . strtok(substr($url, 8), '?'), 'r')); }
    public function stream_read($count) { return fread($this->body, $count); }
    public function stream_eof() { return feof($this->body); }
    public function stream_stat() { return []; }
  }
  if (in_array('https', stream_get_wrappers())) stream_wrapper_unregister('https');
  stream_wrapper_register('https', Vendor::class);
  ob_start();
  require __DIR__ . '/example.php';
  return ob_get_clean();`;

const asScript = (text) => (text.startsWith('<?php') ? text : `<?php\n${text}`);

/** The pages that have a block in the language, each with all its blocks. One whose fence names a file is that file. */
function pagesWith(wanted) {
  return ['README.md', ...globSync('docs/*.md', { cwd: ROOT })]
    .map((page) => ({ page, blocks: [...read(ROOT, page).matchAll(/^```(\w+) ?(\S*)\n([\s\S]*?)^```/gm)] }))
    .filter(({ blocks }) => blocks.some(([, language]) => language === wanted));
}

// A PHP block runs, and prints the text block after it.
for (const { page, blocks } of pagesWith('php')) {
  test(`the examples of ${page} print what it says`, async () => {
    const cwd = folderWith({ 'modelwright.yml': CONFIG, 'vendor/autoload.php': AUTOLOAD });
    for (const [index, [, language, file, text]] of blocks.entries()) {
      if (file) write(cwd, { [file]: language === 'php' ? asScript(text) : text });
      if (file || language !== 'php') continue;
      assert.equal(describeAll(await generate({ cwd })), []);
      assert.fixture(
        (await php(write(cwd, { 'example.php': asScript(text) }), RUN)).trim(),
        blocks[index + 1][3].trim(),
      );
    }
  });
}

const TYPESCRIPT_CONFIG = { targets: { models: { source: 'schemas', output: 'src/models', language: 'typescript' } } };
const STATED_RESULT = /^(.+); \/\/ => (.+)$/gm;

async function runExample(cwd, text) {
  const checked = text.replace(STATED_RESULT, 'deepStrictEqual($1, $2);');
  assert.not.match(checked, '// =>', 'A stated result must follow an expression of one line.');
  buildSync({
    stdin: {
      contents: `import { deepStrictEqual } from 'node:assert';\n${checked}`,
      loader: 'ts',
      resolveDir: `${cwd}/src`,
    },
    outfile: `${cwd}/example.mjs`,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    logLevel: 'silent',
  });
  // Far from UTC, where an example that confuses it with local time goes wrong.
  const { status, stderr } = await launch(process.execPath, ['example.mjs'], { cwd, env: { TZ: 'Asia/Tokyo' } }).done;
  assert.is(status, 0, `${text}\n${stderr}`);
}

// A TypeScript block is a module in `src/` that compiles and runs. In it, `expression; // => value` is checked.
// The pages on the compiler's own code quote parts of its modules.
for (const { page, blocks } of pagesWith('ts').filter(({ page }) => !/architecture|contributing/.test(page))) {
  test(`the TypeScript examples of ${page} compile, and give what it says`, async () => {
    const cwd = withPackages(folderWith({ 'modelwright.yml': TYPESCRIPT_CONFIG }));
    for (const [index, [, language, file, text]] of blocks.entries()) {
      if (file) write(cwd, { [file]: text });
      if (file || language !== 'ts') continue;
      assert.equal(describeAll(await generate({ cwd })), []);
      await runExample(write(cwd, { [`src/example${index}.ts`]: text }), text);
    }
    assert.is(typeErrors(cwd, 'nodenext', WITH_PACKAGES), '');
  });
}

/** The names in the first column of the table that has this heading there. */
function rowsOf(page, heading) {
  const table = read(ROOT, page)
    .split('\n\n')
    .find((paragraph) => paragraph.startsWith(`| ${heading} |`));
  const firstCells = table.match(/^\|[^|]*/gm).join();
  return [...firstCells.matchAll(/`([^`]+)`/g)].map(([, name]) => name).sort();
}

test('every option, input and output has its row, and no row is left over', () => {
  const namesOf = (members) => Object.keys(members).sort();
  assert.equal(rowsOf('docs/configuration.md', 'Option'), namesOf(editorSchema().properties.defaults.properties));
  assert.equal(rowsOf('docs/action.md', 'Input'), namesOf(ACTION.inputs));
  assert.equal(rowsOf('docs/action.md', 'Output'), namesOf(ACTION.outputs));
});

test.run();
