import assert from 'node:assert/strict';
import { join } from 'node:path';
import { getOrCreate } from '../../../core/support/collections.ts';
import { launch } from '../../support/cli.js';
import { folderWith, ROOT, read } from '../../support/folders.js';

const example = (name) => JSON.parse(read(ROOT, `examples/${name}/composer.json`));

/** What the Symfony example goes without. */
export const SYMFONY_EXTRAS = ['mime', 'property-access', 'security-bundle', 'validator'];

const MANIFESTS = {
  symfony: {
    ...example('symfony'),
    require: {
      ...example('symfony').require,
      ...Object.fromEntries(SYMFONY_EXTRAS.map((name) => [`symfony/${name}`, '7.4.*'])),
    },
  },
  laravel: example('laravel'),
  slim: { require: { 'slim/slim': '^4.14', 'slim/psr7': '^1.7' }, autoload: { 'psr-4': { 'App\\': 'src/' } } },
};

const installs = new Map();

/** The vendor folder of a framework. It is installed once. */
export function vendorOf(framework) {
  return getOrCreate(installs, framework, async () => {
    const cwd = folderWith({ 'composer.json': MANIFESTS[framework] });
    const args = ['update', '--no-interaction', '--no-plugins', '--no-audit', '--no-progress'];
    const env = { ...process.env, COMPOSER_ALLOW_SUPERUSER: '1' };
    const { status, stderr } = await launch('composer', args, { cwd, env }).done;
    assert.equal(status, 0, stderr);
    return join(cwd, 'vendor');
  });
}
