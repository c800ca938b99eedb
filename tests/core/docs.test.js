import { globSync } from 'tinyglobby';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { editorSchema } from '../../core/index.ts';
import { generate } from '../../core/library.ts';
import { folderWith, ROOT, read, write } from '../support/folders.js';
import { php } from '../support/php.js';
import { describeAll } from '../support/project.js';
import { ACTION } from '../support/runner.js';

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

// A block whose fence names a file is that file. Any other PHP block runs, and prints the text block after it.
for (const page of ['README.md', ...globSync('docs/*.md', { cwd: ROOT })]) {
  const blocks = [...read(ROOT, page).matchAll(/^```(\w+) ?(\S*)\n([\s\S]*?)^```/gm)];
  if (!blocks.some(([, language]) => language === 'php')) continue;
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

test('every option, input and output has its row', () => {
  const undocumented = (page, names) => names.filter((name) => !read(ROOT, page).includes(`\`${name}\``));
  assert.equal(undocumented('docs/configuration.md', Object.keys(editorSchema().properties.defaults.properties)), []);
  assert.equal(undocumented('docs/action.md', Object.keys({ ...ACTION.inputs, ...ACTION.outputs })), []);
});

test.run();
