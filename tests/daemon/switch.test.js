import { existsSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { cli } from '../support/cli.js';
import { folderWith, ROOT, read, snapshot, write } from '../support/folders.js';
import { commitAll, git } from '../support/git.js';
import { BERTH, BERTHS, OLD_PROJECT, oldClass } from '../support/old-project.js';
import { php } from '../support/php.js';

function repository(changes = {}) {
  const cwd = write(folderWith(OLD_PROJECT), changes);
  git(cwd, 'init', '--quiet');
  commitAll(cwd);
  return cwd;
}

async function switched(cwd, ...args) {
  const { status, stdout } = await cli(cwd, 'init', '--json', '--switch', ...args);
  return { status, ...JSON.parse(stdout) };
}

test('after init --switch and generate, the callers of the old classes run unchanged', async () => {
  const cwd = repository();
  const { status, stdout, stderr } = await cli(cwd, 'init', '--switch');
  assert.is(status, 0, stderr);
  assert.fixture(
    stdout,
    String.raw`Wrote modelwright.yml.
Read 2 targets from make-models.php.
Deleted 14 files of the old generator, which git can restore.

In Composer:
  Add to autoload.psr-4: "PHPModelGenerator\\": "src/ModelRuntime/"
  In the script "models", call "modelwright generate" instead.
  Run: composer remove --dev wol-soft/php-json-schema-model-generator
  Run: composer remove wol-soft/php-json-schema-model-generator-production
  Run: composer dump-autoload

Next, run "modelwright generate", and remove the old script.
`,
  );
  assert.not(existsSync(`${cwd}/ran.txt`));
  const generated = await cli(cwd, 'generate');
  assert.is(generated.status, 0, generated.stderr);
  assert.match(generated.stderr, 'the last one counts');
  assert.is(git(cwd, 'diff', '--name-only', '--diff-filter=D'), '');

  const answers = await php(
    cwd,
    String.raw`
    spl_autoload_register(fn ($class) => require __DIR__ . '/' . strtr($class, ['port\\data' => 'src', 'PHPModelGenerator' => 'src/ModelRuntime', '\\' => '/']) . '.php');
    $faults = array_map(\port\data\Pilot::faultIn(...), [[], ['name' => 'kiel'], ['version' => 3], ['lights' => 'red']]);
    return [\port\data\Pilot::read(), \port\data\Pilot::edit(), $faults];`,
  );
  assert.equal(answers, [
    [true, 4.5, 'red', 8, false],
    [{ name: 'Husum', berths: { north: { depth: 4.5 }, south: { depth: 2.5 } } }, '06:10'],
    [null, 'name', 'version', 'lights'],
  ]);
});

test('only the old classes that git could restore are deleted, and the others are listed', async () => {
  const cwd = repository({
    '.gitignore': 'src/fixed/TideTableYml.php',
    'src/fixed/Helper.php': `<?php class Helper { const NOTE = 'auto-implemented class implemented by the php-json-schema-model-generator'; }`,
  });
  const edited = ['src/editable/Harbour.php', `src/editable/${BERTH}.php`, `src/editable/${BERTHS}.php`];
  git(cwd, 'update-index', '--assume-unchanged', edited[2]);
  write(cwd, Object.fromEntries(edited.map((path) => [path, `${read(cwd, path)}// mine\n`])));
  write(cwd, { 'src/fixed/Added.php': oldClass('port\\data\\fixed\\Added') });
  git(cwd, 'add', edited[1], 'src/fixed/Added.php');

  const { deleted, notes } = await switched(cwd);
  const kept = [...edited, 'src/fixed/Added.php', 'src/fixed/Helper.php', 'src/fixed/TideTableYml.php'];
  const listed = notes.filter(({ message }) => message.startsWith('Not deleted')).map(({ file }) => file);
  assert.equal(listed.sort(), kept);
  assert.is(deleted.length, 10);
  assert.equal(
    Object.keys(snapshot(`${cwd}/src`)).map((path) => `src/${path}`),
    [...kept, 'src/Pilot.php'].sort(),
  );
});

test('outside a repository nothing is deleted', async () => {
  const cwd = folderWith(OLD_PROJECT);
  const { status, deleted, notes } = await switched(cwd);
  assert.equal([status, deleted, notes.length], [0, [], 14]);
});

test('a target with an error keeps its old classes, so that no check is dropped', async () => {
  const cwd = repository({ 'schema/TideTableYml.json': { type: 'object', properties: { high: { maxLength: '2' } } } });
  const { status, deleted, diagnostics } = await switched(cwd);
  assert.equal([status, deleted, diagnostics.map(({ file }) => file)], [2, [], ['schema/TideTableYml.json']]);
  assert.is(git(cwd, 'status', '--short'), '?? modelwright.yml');
});

for (const [name, changes, args, message] of [
  ['a config of the user', { 'modelwright.yml': '# mine' }, [], 'exists, so nothing has changed'],
  ['no script', { 'make-models.php': null }, [], 'Found no call of generateModels'],
  ['a script that is not there', {}, ['bin/make.php'], 'There is no file bin/make.php'],
]) {
  test(`with ${name}, nothing changes`, async () => {
    const cwd = repository(changes);
    const { status, diagnostics } = await switched(cwd, ...args);
    assert.is(status, 2);
    assert.match(diagnostics[0].message, message);
    assert.is(git(cwd, 'status', '--short'), '');
  });
}

test('plain init points to the switch, which then replaces its config', async () => {
  const cwd = repository();
  assert.match((await cli(cwd, 'init')).stdout, 'modelwright init --switch');
  assert.equal((await switched(cwd, '--workflow')).files, [
    { path: 'modelwright.yml', written: true },
    { path: '.github/workflows/modelwright.yml', written: true },
  ]);
  assert.equal(Object.keys(parse(read(cwd, 'modelwright.yml')).targets), ['fixed', 'editable']);
  assert.not.match((await cli(folderWith({ 'composer.json': {} }), 'init')).stdout, '--switch');
});

test('the PHP parser is in no bundle that every command loads', () => {
  const hasParser = (file) => read(ROOT, `dist/${file}.js`).includes('T_DOUBLE_COLON');
  assert.equal(['cli', 'commands', 'core', 'php-parser'].filter(hasParser), ['php-parser']);
});

test.run();
