import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { launch } from '../support/cli.js';
import { folderWith, ROOT } from '../support/folders.js';
import { commitAll, GIT_ENV, git } from '../support/git.js';

export const PACKAGE = 'modelwright/modelwright';
export const ENV = {
  ...GIT_ENV,
  HOME: folderWith(),
  COMPOSER_ALLOW_SUPERUSER: '1',
  COMPOSER_NO_INTERACTION: '1',
  COMPOSER_NO_AUDIT: '1',
};

/** A repository with one commit, which holds the working tree as it is now. */
export const SOURCE = folderWith();
for (const path of git(ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
  if (path !== '' && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(SOURCE, path));
}
git(SOURCE, 'init', '--quiet', '--initial-branch=main');
commitAll(SOURCE);

export const FROM_GIT = { type: 'vcs', url: `file://${SOURCE}` };
export const FROM_PATH = { type: 'path', url: SOURCE };
export const COPIED_FROM_PATH = { ...FROM_PATH, options: { symlink: false } };

/** The command must succeed. Gives its standard output. */
export async function outputOf(cwd, command, ...args) {
  const { status, stdout, stderr } = await launch(command, args, { cwd, env: ENV }).done;
  assert.is(status, 0, stdout + stderr);
  return stdout;
}

export function manifestWith(repositories, rest = {}) {
  return { repositories: [...repositories, { 'packagist.org': false }], ...rest };
}

export async function requirePackage(cwd, ...flags) {
  await outputOf(cwd, 'composer', 'require', '--dev', '--no-audit', ...flags, `${PACKAGE}:dev-main`);
  return cwd;
}
