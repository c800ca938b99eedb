import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { launch } from '../support/cli.js';
import { folderWith, snapshot, write } from '../support/folders.js';
import { git } from '../support/git.js';
import { ENV, outputOf, SOURCE } from './support.js';

const SHIPPED = ['LICENSE', 'README.md', 'action.yml', 'bin', 'composer.json', 'dist', 'package.json'];

async function unpackedAndChecked(archive) {
  const folder = folderWith();
  await outputOf(folder, 'tar', '-xf', archive);
  assert.equal(readdirSync(folder).sort(), SHIPPED);
  for (const name of ['bin', 'dist']) assert.equal(snapshot(join(folder, name)), snapshot(join(SOURCE, name)));
  return folder;
}

test('composer.json is valid', () => outputOf(SOURCE, 'composer', 'validate', '--strict'));

test("git's archive holds only what runs, and that is all that the Action and npm need", async () => {
  const archive = join(folderWith(), 'package.tar');
  git(SOURCE, 'archive', '--output', archive, 'HEAD');
  const folder = await unpackedAndChecked(archive);

  const cwd = folderWith({ 'schemas/a.json': { type: 'object', properties: { a: { type: 'string' } } } });
  await outputOf(cwd, join(folder, 'bin/modelwright'), 'init');
  const env = { ...ENV, INPUT_MODE: 'generate', RUNNER_TEMP: folderWith() };
  const { status, stdout } = await launch(process.execPath, [join(folder, 'dist/action.js')], { cwd, env }).done;
  assert.is(status, 0, stdout);
  assert.ok(readdirSync(join(cwd, 'src/Model')).includes('A.php'));

  const packedFiles = async (from) =>
    JSON.parse(await outputOf(from, 'npm', 'pack', '--dry-run', '--json', '--offline', '--no-update-notifier'))[0]
      .files;
  assert.equal(await packedFiles(folder), await packedFiles(SOURCE));
});

test("Composer's archive of a checkout holds the same, without what git ignores", async () => {
  const target = folderWith();
  write(SOURCE, { 'node_modules/a/a.js': '', 'vendor/a/a.php': '', 'modelwright-1.0.0.tgz': '' });
  await outputOf(SOURCE, 'composer', 'archive', '--dir', target, '--file', 'package');
  await unpackedAndChecked(join(target, 'package.tar'));
});
