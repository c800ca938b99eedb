import assert from 'node:assert/strict';
import { join } from 'node:path';
import { getOrCreate } from '../../../core/support/collections.ts';
import { launch } from '../../support/cli.js';
import { folderWith, ROOT, read, write } from '../../support/folders.js';
import { phpVersion } from './releases.js';

const example = (name) => JSON.parse(read(ROOT, `examples/${name}/composer.json`));

/** What the Symfony example goes without. */
export const SYMFONY_EXTRAS = [
  'browser-kit',
  'expression-language',
  'http-client',
  'mime',
  'property-access',
  'security-bundle',
  'translation',
  'validator',
];

/** Composer could take these from another release than that of the bundles. */
const SYMFONY_CORE = ['dependency-injection', 'http-kernel', 'security-http'];

/** Symfony needs these to offer its client as one of PSR-18. */
const PSR_18 = { 'psr/http-client': '^1.0', 'nyholm/psr7': '^1.8' };

function pinned(manifest, version, others = [], unpinned = {}) {
  const names = [...Object.keys(manifest.require), ...others];
  return { ...manifest, require: { ...Object.fromEntries(names.map((name) => [name, `${version}.*`])), ...unpinned } };
}

const MANIFESTS = {
  symfony: (version) =>
    pinned(
      example('symfony'),
      version,
      [...SYMFONY_CORE, ...SYMFONY_EXTRAS].map((name) => `symfony/${name}`),
      PSR_18,
    ),
  laravel: (version) => pinned(example('laravel'), version),
  slim: (version) => ({
    require: { 'slim/slim': `${version}.*`, 'slim/psr7': '^1.7' },
    autoload: { 'psr-4': { 'App\\': 'src/' } },
  }),
};

/** Composer may itself run on another PHP than the one on PATH. */
function update(cwd, manifest) {
  write(cwd, { 'composer.json': { ...manifest, config: { platform: { php: phpVersion() } } } });
  const args = ['update', '--no-interaction', '--no-plugins', '--no-audit', '--no-progress'];
  return launch('composer', args, { cwd, env: { ...process.env, COMPOSER_ALLOW_SUPERUSER: '1' } }).done;
}

const DEEPCLONE = 'symfony/polyfill-deepclone';

/** Symfony 8.1 copies the definitions of services with this package, which not every registry has. */
function updateWithoutDeepclone(cwd, manifest) {
  const standIn = 'vendor/deepclone.php';
  write(cwd, { [standIn]: read(import.meta.dirname, '../fixtures/deepclone.php') });
  const autoload = { ...manifest.autoload, files: [standIn] };
  return update(cwd, { ...manifest, replace: { [DEEPCLONE]: '*' }, autoload });
}

async function install({ framework, version, name }) {
  const cwd = folderWith();
  const manifest = MANIFESTS[framework](version);
  let result = await update(cwd, manifest);
  if (result.status !== 0 && new RegExp(`${DEEPCLONE} \\S+ -> could not be found`).test(result.stderr)) {
    console.error(`SKIPPED: ${DEEPCLONE} is not in the registry, so ${name} runs with a stand-in for it.`);
    result = await updateWithoutDeepclone(cwd, manifest);
  }
  assert.equal(result.status, 0, result.stderr);
  return join(cwd, 'vendor');
}

const installs = new Map();

/** The vendor folder of a release. It is installed once. */
export function vendorOf(release) {
  return getOrCreate(installs, release, () => install(release));
}
