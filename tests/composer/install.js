import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { launch } from '../support/cli.js';
import { folderWith, ROOT, read, write } from '../support/folders.js';
import { having } from '../support/runner.js';
import { ENV, FROM_GIT, FROM_PATH, manifestWith, outputOf, PACKAGE, requirePackage } from './support.js';

const USE_MODEL = String.raw`require 'vendor/autoload.php'; echo Acme\Model\A::fromJson('{"a": "works"}')->getA();`;

function projectFrom(repository, rest = {}) {
  const manifest = manifestWith([repository], { autoload: { 'psr-4': { 'Acme\\': 'src/' } }, ...rest });
  return requirePackage(folderWith({ 'composer.json': manifest, 'schemas/a.json': having('a') }));
}

for (const [origin, repository] of Object.entries({ 'a path': FROM_PATH, 'a git URL': FROM_GIT })) {
  test(`installed from ${origin}, it generates models that run without it`, async () => {
    const cwd = await projectFrom(repository);
    assert.match(await outputOf(cwd, 'vendor/bin/modelwright', 'init'), 'Found 1 schema file.');
    await outputOf(cwd, 'vendor/bin/modelwright', 'generate');
    await outputOf(cwd, 'composer', 'install', '--no-dev');
    assert.not(existsSync(join(cwd, 'vendor', PACKAGE)));
    assert.is(await outputOf(cwd, 'php', '-r', USE_MODEL), 'works');
  });
}

test('the Composer scripts of the docs regenerate, check, and watch beyond the process timeout', async () => {
  const page = read(ROOT, 'docs/installation.md');
  const { scripts } = JSON.parse(/^```json\n(\{\n {2}"scripts"[\s\S]*?)^```/m.exec(page)[1]);
  const cwd = await projectFrom(FROM_PATH, { scripts, config: { 'process-timeout': 1 } });
  const statusOf = async (...args) => (await launch('composer', args, { cwd, env: ENV }).done).status;
  await outputOf(cwd, 'vendor/bin/modelwright', 'init');
  assert.equal([await statusOf('models:check'), await statusOf('models'), await statusOf('models:check')], [1, 0, 0]);

  // The command of --exec ends the watcher, well after Composer would have.
  write(cwd, { 'schemas/a.json': having('b') });
  assert.is(await statusOf('models:watch', '--', '--exec', 'sleep 2; kill $PPID'), 0);
});
