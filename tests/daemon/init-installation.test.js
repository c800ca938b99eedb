import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parse } from 'yaml';
import { cli } from '../support/cli.js';
import { folderWith, read } from '../support/folders.js';
import { git } from '../support/git.js';

const REQUIRED = { 'require-dev': { 'modelwright/modelwright': '*' } };
const ASSETS = { 'package.json': { devDependencies: { vite: '*' } }, 'package-lock.json': {} };
const NPM_COPY = { 'node_modules/modelwright/action.yml': '' };
const withVendor = (folder) => ({ ...REQUIRED, config: { 'vendor-dir': folder } });

const COMPOSER = { run: 'composer install', uses: './vendor/modelwright/modelwright' };
const NPM = { run: 'npm ci', uses: './node_modules/modelwright' };
const COMPOSER_ADVICE = { advice: 'add modelwright/modelwright to require-dev with Composer' };
const NPM_ADVICE = { advice: 'add modelwright to devDependencies' };
const MOVED_VENDOR = { ...COMPOSER, run: 'COMPOSER_VENDOR_DIR=vendor composer install' };

/** The project, its files, what the workflow and the advice say, and the folder where `init` runs. */
const CASES = [
  ['that requires it with Composer', { 'composer.json': REQUIRED, ...ASSETS }, COMPOSER],
  ['that has it through another package', { 'composer.json': {}, 'vendor/modelwright/modelwright/a': '' }, COMPOSER],
  ['that has both copies', { 'composer.json': REQUIRED, ...NPM_COPY }, COMPOSER],
  ['in PHP with assets and no copy', { 'composer.json': {}, ...ASSETS }, { ...COMPOSER, ...COMPOSER_ADVICE }],
  ['whose composer.json is broken', { 'composer.json': '{' }, { ...COMPOSER, ...COMPOSER_ADVICE }],
  ['in PHP with the copy from npm', { 'composer.json': {}, ...ASSETS, ...NPM_COPY }, NPM],
  [
    'in PHP that has yet to run npm',
    { 'composer.json': {}, 'package.json': { devDependencies: { modelwright: '*' } } },
    { ...NPM, ...NPM_ADVICE },
  ],
  ['whose composer.json has a byte order mark', { 'composer.json': `\ufeff${JSON.stringify(REQUIRED)}` }, COMPOSER],
  ['without a manifest', {}, { ...NPM, ...NPM_ADVICE }],
  [
    'with a vendor-dir',
    { 'composer.json': withVendor('./lib/third party/') },
    { ...COMPOSER, uses: './lib/third party/modelwright/modelwright' },
  ],
  ...['../outside', '/opt/vendor', '~/vendor', '$HOME/vendor', '{$home}/vendor'].map((folder) => [
    `with the vendor-dir ${folder}`,
    { 'composer.json': withVendor(folder) },
    MOVED_VENDOR,
  ]),
  [
    'in a sub-folder',
    { ...ASSETS, 'api/composer.json': withVendor('../libs') },
    { ...COMPOSER, folder: 'api', uses: './libs/modelwright/modelwright' },
    'api',
  ],
  ['below the one that requires it', { 'composer.json': REQUIRED, 'a/composer.json': {} }, COMPOSER, 'a'],
  [
    'in TypeScript with no copy, below one in PHP',
    { 'composer.json': {}, 'web/package.json': {} },
    { ...NPM, ...NPM_ADVICE, folder: 'web', uses: './web/node_modules/modelwright' },
    'web',
  ],
  [
    'with its own copy from npm, below one from Composer',
    { 'composer.json': REQUIRED, 'web/package.json': {}, 'web/node_modules/modelwright/a': '' },
    { ...NPM, folder: 'web', uses: './web/node_modules/modelwright' },
    'web',
  ],
];

for (const [title, files, expected, start = '.'] of CASES) {
  test(`the workflow of a project ${title}`, async () => {
    const cwd = folderWith(files);
    git(cwd, 'init', '--quiet');
    const { stdout } = await cli(join(cwd, start), 'init', '--workflow');
    const [, install, { uses }] = parse(read(cwd, '.github/workflows/modelwright.yml')).jobs.models.steps;
    const advice = /^The workflow runs .*: (.*), and commit/m.exec(stdout)?.[1];
    assert.equal(
      { run: install.run.split(' --')[0], folder: install['working-directory'], uses, advice },
      { folder: undefined, advice: undefined, ...expected },
    );
  });
}

const LISTED = { devDependencies: { modelwright: '*' } };
const MODERN_YARN = { 'yarn.lock': '# A lock file\n\n__metadata:\n  version: 8\n' };
const BUN = ['oven-sh/setup-bun@v2', 'bun install --frozen-lockfile'];
const PLUG_AND_PLAY = ['corepack enable && YARN_NODE_LINKER=node-modules yarn install --immutable'];

for (const [title, files, installing] of [
  ['Bun', { 'bun.lock': '{}', ...NPM_COPY }, BUN],
  ["Bun's binary lock file beside one for Yarn", { 'bun.lockb': '', 'yarn.lock': '', ...NPM_COPY }, BUN],
  ['Yarn 1', { 'yarn.lock': '', ...NPM_COPY }, ['corepack enable && yarn install --frozen-lockfile']],
  [
    "Yarn 1 and Plug'n'Play",
    { 'yarn.lock': '', 'package.json': { ...LISTED, installConfig: { pnp: true } } },
    ['corepack enable && YARN_PLUGNPLAY_OVERRIDE=0 yarn install --frozen-lockfile'],
  ],
  ["Yarn's default, Plug'n'Play", MODERN_YARN, PLUG_AND_PLAY],
  ["Plug'n'Play by name", { ...MODERN_YARN, '.yarnrc.yml': 'nodeLinker: pnp' }, PLUG_AND_PLAY],
  [
    'another linker of Yarn',
    { ...MODERN_YARN, '.yarnrc.yml': 'nodeLinker: pnpm', ...NPM_COPY },
    ['corepack enable && yarn install --immutable'],
  ],
]) {
  test(`the workflow of a project with ${title}`, async () => {
    const cwd = folderWith({ 'package.json': LISTED, ...files });
    assert.not.match((await cli(cwd, 'init', '--workflow')).stdout, NPM_ADVICE.advice);
    const [, ...steps] = parse(read(cwd, '.github/workflows/modelwright.yml')).jobs.models.steps;
    assert.equal(
      steps.map(({ uses, run }) => uses ?? run),
      [...installing, NPM.uses],
    );
  });
}

test('a composer.json above the repository does not count', async () => {
  const cwd = join(folderWith({ 'composer.json': REQUIRED, 'inner/a.txt': '' }), 'inner');
  git(cwd, 'init', '--quiet');
  assert.match((await cli(cwd, 'init', '--workflow')).stdout, NPM_ADVICE.advice);
});

test.run();
