import assert from 'node:assert/strict';
import { cpSync, existsSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { parse } from 'yaml';
import { generate } from '../../../core/library.ts';
import { launch, until } from '../../support/cli.js';
import { folderWith, ROOT, read, write } from '../../support/folders.js';
import { MARINA } from '../../support/marina-api.js';
import { describeAll } from '../../support/project.js';
import { vendorOf } from './packages.js';

const FIXTURES = join(import.meta.dirname, '../fixtures');

/** What running an example in the checkout leaves behind. */
const LEFTOVERS = ['vendor', 'var', 'storage', 'Model', 'packages.php', 'services.php'];

/** A copy of the framework's example, if there is one, with its packages but those `without`. */
export async function exampleApp(release, without = []) {
  const cwd = folderWith();
  const example = join(ROOT, 'examples', release.framework);
  const vendor = await vendorOf(release);
  if (existsSync(example)) {
    cpSync(example, cwd, { recursive: true, filter: (path) => !LEFTOVERS.includes(basename(path)) });
  }
  cpSync(vendor, join(cwd, 'vendor'), { recursive: true, filter: (path) => !without.includes(relative(vendor, path)) });
  // Composer's autoloader requires this file of the package.
  if (without.includes('symfony/translation')) write(cwd, { 'vendor/symfony/translation/Resources/functions.php': '' });
  return cwd;
}

export function copyFixtures(name, folder) {
  cpSync(join(FIXTURES, name), folder, { recursive: true });
}

export async function withModels(cwd) {
  const result = await generate({ cwd });
  assert.deepEqual(describeAll(result), []);
  return cwd;
}

/** The example with the fixtures, and with more targets that have their own runtimes: two with unusual options, and the marina. */
export async function testApp(release, integration, folder) {
  const cwd = await exampleApp(release);
  copyFixtures(release.framework, cwd);
  copyFixtures('schemas', join(cwd, 'schemas'));
  cpSync(join(ROOT, 'examples/symfony/schemas'), join(cwd, 'schemas'), { recursive: true });
  const target = (name, options) => ({
    source: 'schemas',
    output: `${folder}/${name}`,
    namespace: `App\\${name}`,
    integrations: [integration],
    ...options,
  });
  const own = existsSync(join(cwd, 'modelwright.yml')) ? parse(read(cwd, 'modelwright.yml')).targets.shop : {};
  const targets = {
    shop: target('Model', { ...own, enums: true, builders: true, immutable: false }),
    first: target('First', {
      collectErrors: false,
      exceptionClass: 'DomainException',
      hideWriteOnly: true,
      directions: false,
    }),
    bare: target('Bare', { errorRegistryClass: 'App\\Registry', serialization: false }),
    marina: target('Marina', { source: 'marina.json', operations: true }),
  };
  for (const name of ['Registry.php', 'Echoes.php']) copyFixtures(name, join(cwd, folder, name));
  return withModels(write(cwd, { 'modelwright.yml': { edition: 2, targets }, 'marina.json': MARINA }));
}

/** What a script prints. */
export async function runPhp(cwd, args, variables = {}) {
  const { status, stdout, stderr } = await launch('php', args, { cwd, env: { ...process.env, ...variables } }).done;
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

const servers = [];
process.on('exit', () => {
  for (const { child } of servers) child.kill();
});

/** Serves `public/`, and gives a function that sends a request to it, and that has its `origin`. */
export async function serve(cwd, variables = {}, settings = []) {
  const limits = ['upload_max_filesize=10K', 'post_max_size=100K', 'display_errors=0', ...settings].flatMap((each) => [
    '-d',
    each,
  ]);
  const env = { ...process.env, ...variables };
  // Without the script, the server takes a path with a dot for that of a file.
  const server = launch('php', [...limits, '-S', '127.0.0.1:0', '-t', 'public', 'public/index.php'], { cwd, env });
  servers.push(server);
  const origin = () => /http:\/\/127\.0\.0\.1:\d+/.exec(server.stderr)?.[0];
  await until(origin, () => server.stderr);

  const send = async (path, { headers, ...init } = {}) => {
    const response = await fetch(origin() + path, {
      redirect: 'manual',
      headers: { accept: 'application/json', ...headers },
      ...init,
    });
    const text = await response.text();
    const isJson = text !== '' && /json/.test(response.headers.get('content-type'));
    return { status: response.status, headers: response.headers, text, body: isJson ? JSON.parse(text) : undefined };
  };
  return Object.assign(send, { origin: origin() });
}
