import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { read, write } from '../support/folders.js';
import { git } from '../support/git.js';
import { BRANCH, having, Repository } from '../support/runner.js';
import { COPIED_FROM_PATH, FROM_GIT, manifestWith, outputOf, requirePackage } from './support.js';

/** Each of these would stop a plain `composer install`: a missing extension, a script, a plugin and the autoloader. */
const OBSTACLES = {
  require: { 'ext-absent': '*', 'acme/plugin': '1.0.0' },
  scripts: { 'post-install-cmd': 'exit 1' },
  autoload: { classmap: ['built-later'] },
};
const PLUGIN = {
  name: 'acme/plugin',
  version: '1.0.0',
  type: 'composer-plugin',
  require: { 'composer-plugin-api': '^2' },
  extra: { class: 'Absent' },
};

const CASES = [
  ['a clone in a vendor-dir', FROM_GIT, { 'vendor-dir': 'libs' }, './libs/modelwright/modelwright'],
  ['a copy moved into the checkout', COPIED_FROM_PATH, { 'vendor-dir': '~/libs' }, './vendor/modelwright/modelwright'],
];

for (const [title, origin, config, expected] of CASES) {
  test(`the workflow of init installs and opens a pull request, with ${title}`, async () => {
    const repository = await Repository.create({
      'composer.json': manifestWith([origin, { type: 'path', url: 'plugin' }], {
        ...OBSTACLES,
        config: { ...config, 'bin-dir': 'tools' },
      }),
      'plugin/composer.json': PLUGIN,
      'package.json': { private: true },
      '.gitignore': '/vendor\n/libs\n/tools\n',
    });
    const { work } = repository;
    await requirePackage(write(work, { 'built-later/a.txt': '' }), '--no-plugins', '--ignore-platform-reqs');
    assert.not.match(await outputOf(work, 'tools/modelwright', 'init', '--workflow'), 'require-dev');
    repository.publish({ 'built-later': null, 'schemas/a.json': having('b') }, 'main');

    const cwd = repository.checkout();
    const [, { run }, { uses }] = parse(read(cwd, '.github/workflows/modelwright.yml')).jobs.models.steps;
    assert.is(uses, expected);
    await outputOf(cwd, 'bash', '-ec', run);
    assert.ok(existsSync(join(cwd, uses, 'action.yml')));
    assert.is(await repository.operation({}, { cwd, actionFolder: join(cwd, uses) }), 'created');
    assert.is(git(repository.bare, 'diff', '--name-only', 'main', BRANCH), 'out/A.php\nout/modelwright.lock');
  });
}
