import assert from 'node:assert/strict';
import { join } from 'node:path';
import { isAtLeast, phpVersion } from '../../frameworks/support/releases.js';
import { launch, until } from '../../support/cli.js';
import { composerInstall } from '../../support/composer.js';
import { write } from '../../support/folders.js';
import { WITH_OPERATIONS } from '../../support/marina-api.js';
import { generated } from '../../support/project.js';
import { typescriptModels } from '../../support/typescript.js';

export const FIXTURES = join(import.meta.dirname, '../fixtures');
export const PHP_CLIENTS = ['guzzle', 'symfony'];

/** The oldest PHP gets the older release of each client. */
export const RELEASES = isAtLeast(phpVersion(), '8.2') ? { guzzle: 8, symfony: 7.4 } : { guzzle: 7, symfony: 6.4 };

const packages = composerInstall(`http-${RELEASES.symfony}`, {
  'guzzlehttp/guzzle': `^${RELEASES.guzzle}`,
  'nyholm/psr7': '^1.8',
  'psr/http-server-middleware': '^1',
  'symfony/http-client': `^${RELEASES.symfony}`,
  'symfony/var-dumper': `^${RELEASES.symfony}`,
});

/** A proxy of the machine must not stand between a client and loopback. */
const env = { PATH: process.env.PATH, VENDOR: join(packages, 'vendor') };

const flags = (settings) => settings.flatMap((each) => ['-d', each]);

/** The descriptions in both languages: the folder of the PHP classes, and the exports of the TypeScript index. */
export async function bothLanguages(descriptions) {
  return {
    cwd: await generated(descriptions, { ...WITH_OPERATIONS, integrations: ['psr15'] }),
    typescript: await typescriptModels(descriptions, { ...WITH_OPERATIONS, attributes: undefined }),
  };
}

let inputCount = 0;

/** Runs a fixture with its input, and gives what it answers. */
export async function runFixture(cwd, name, input, settings = []) {
  const inputFile = `input-${inputCount++}.json`;
  write(cwd, { [inputFile]: input });
  const args = [...flags(settings), join(FIXTURES, name), inputFile];
  const { status, stdout, stderr } = await launch('php', args, { cwd, env }).done;
  assert.equal(status, 0, (stdout + stderr).slice(0, 3000));
  return JSON.parse(stdout);
}

/** Puts a fixture behind PHP's own server, and gives its origin. */
export async function servePhp(cwd, name) {
  const settings = ['opcache.enable_cli=1', 'opcache.file_update_protection=0', 'opcache.validate_timestamps=0'];
  const args = [...flags(settings), '-q', '-S', '127.0.0.1:0', join(FIXTURES, name)];
  const server = launch('php', args, { cwd, env, timeout: 0 });
  process.on('exit', () => server.child.kill());
  const origin = () => /http:\/\/127\.0\.0\.1:\d+/.exec(server.stderr)?.[0];
  await until(origin, () => server.stderr);
  return origin();
}
