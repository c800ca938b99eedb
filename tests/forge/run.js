// act runs the workflow that "init" writes against Gitea, both on loopback, through the life of a pull request
// and a week of an upstream.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { launch, until } from '../support/cli.js';
import { folderWith, ROOT, read, write } from '../support/folders.js';
import { commitAll, GIT_ENV, git } from '../support/git.js';
import { BRANCH, having } from '../support/runner.js';
import { contractsRepository } from '../support/upstreams.js';
import { startGitea } from './gitea.js';
import { installPrograms } from './programs.js';

const programs = installPrograms();
if (!programs) {
  console.error('SKIPPED: the Action was NOT run by act against Gitea, as micromamba could not install them.');
  process.exit(0);
}
const { url, token, api } = await startGitea(programs);
const REPO = '/repos/acme/shop';
const WORKFLOW = '.github/workflows/modelwright.yml';
const home = folderWith();
const env = {
  ...GIT_ENV,
  HOME: home,
  npm_config_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};
const work = folderWith({
  'package.json': { private: true },
  '.gitignore': 'node_modules\n',
  'schemas/a.json': having('a'),
});
const shell = (command, ...args) => execFileSync(command, args, { cwd: work, env, encoding: 'utf8' });
const modelwright = (...args) => shell('node_modules/.bin/modelwright', ...args);

/** Commits to a branch as a person would, from its tip or else from that of main. */
function push(branch, files, from = branch) {
  git(work, 'fetch', '--quiet', 'origin', from);
  git(work, 'checkout', '--quiet', '--force', '-B', branch, 'FETCH_HEAD');
  commitAll(typeof files === 'function' ? files() && work : write(work, files));
  git(work, 'push', '--quiet', 'origin', branch);
}

async function runWorkflow(trigger = ['push'], expectedStatus = 0) {
  const cwd = folderWith();
  git(cwd, 'clone', '--quiet', '--depth=1', `${url}/acme/shop.git`, '.');
  const variables = { GITHUB_SERVER_URL: url, GITHUB_API_URL: `${url}/api/v1`, GITHUB_REPOSITORY: 'acme/shop' };
  const args = [
    ...trigger,
    ...['-P', 'ubuntu-latest=-self-hosted', '--action-offline-mode', '--no-cache-server'],
    ...['--cache-server-addr', '127.0.0.1', '--artifact-server-addr', '127.0.0.1', '--container-daemon-socket', '-'],
    ...[
      '--secret',
      `GITHUB_TOKEN=${token}`,
      ...Object.entries(variables).flatMap(([name, value]) => ['--env', `${name}=${value}`]),
    ],
  ];
  const { status, stdout, stderr } = await launch(join(programs, 'act'), args, {
    cwd,
    env: { ...env, ACT_DISABLE_VERSION_CHECK: '1' },
  }).done;
  assert.equal(status, expectedStatus, stdout + stderr);
  return stdout + stderr;
}

async function step(title, operation, check, run = runWorkflow) {
  const log = await run();
  assert.match(log, new RegExp(`operation=${operation}$`, 'm'));
  const [unrelated, ...own] = (await api('GET', `${REPO}/pulls?state=all`)).sort(
    (left, right) => left.number - right.number,
  );
  assert.deepEqual([unrelated.state, unrelated.title, unrelated.body], ['open', 'Unrelated', 'Mine.']);
  await check(own.at(-1), log);
  console.log(`ok   ${title}`);
}

function shown(path, branch = BRANCH) {
  git(work, 'fetch', '--quiet', 'origin', branch);
  return git(work, 'show', `FETCH_HEAD:${path}`);
}

function merge(number) {
  return until(() =>
    api('POST', `${REPO}/pulls/${number}/merge`, { Do: 'squash' }).then(
      () => true,
      () => false,
    ),
  );
}

await api('POST', '/user/repos', { name: 'shop', default_branch: 'main' });
git(work, 'init', '--quiet', '--initial-branch=main');
git(work, 'remote', 'add', 'origin', `${url.replace('//', `//acme:${token}@`)}/acme/shop.git`);
shell('npm', 'install', '--save-dev', `./${shell('npm', 'pack', '--silent', ROOT).trim()}`);
modelwright('init', '--workflow');
modelwright('generate');
commitAll(work);
git(work, 'push', '--quiet', 'origin', 'main');
push('feature', { 'feature.txt': 'new' }, 'main');
await until(() =>
  api('POST', `${REPO}/pulls`, { head: 'feature', base: 'main', title: 'Unrelated', body: 'Mine.' }).catch(() => false),
);

await step('current models open nothing', 'none', (pull) => assert.equal(pull, undefined));

push('main', { 'schemas/a.json': having('a', 'b') });
await step('a change opens a pull request', 'created', ({ body }) => assert.match(body, /^\*\*Safe/));
const annotated = { title: 'Mine', body: `${(await api('GET', `${REPO}/pulls/2`)).body}\r\n\r\nA note.` };
await api('PATCH', `${REPO}/pulls/2`, annotated);
await step("a second run leaves it alone, with a reviewer's title and note", 'unchanged', ({ number, title, body }) =>
  assert.deepEqual({ number, title, body }, { number: 2, ...annotated }),
);

push('main', { 'schemas/a.json': having('b') });
await step('a breaking change updates it', 'updated', ({ title, body }) => {
  assert.equal(title, 'Mine');
  assert.match(body, /^\*\*Breaking.*A note\./s);
});

push(BRANCH, { 'fix.txt': 'fix' });
push('main', { 'schemas/a.json': having('c') });
await step("a person's commit is kept", 'updated', () => {
  assert.equal(shown('fix.txt'), 'fix');
  assert.match(shown('src/Model/A.php'), /getC/);
});

await merge(2);
await step('after the merge nothing is left', 'none', ({ merged }) => {
  assert.deepEqual([merged, git(work, 'ls-remote', 'origin', BRANCH)], [true, '']);
});

push('main', {
  'schemas/a.json': having('d'),
  [WORKFLOW]: `${read(work, WORKFLOW)}        with: { assignees: acme, labels: models, impact-labels: true }\n`,
});
await step(
  'the next change opens another with new labels, and the missing API for assignees is named',
  'created',
  ({ number, labels }, log) => {
    assert.equal(number, 3);
    assert.deepEqual(labels.map(({ name }) => name).sort(), ['models', 'modelwright: breaks-code']);
    assert.match(log, /Could not add the assignees.*lack the API/);
  },
);

await api('PATCH', `${REPO}/pulls/3`, { state: 'closed' });
git(work, 'push', '--quiet', 'origin', `:${BRANCH}`);
await step('one that a person has closed stays closed', 'none', ({ number }) => assert.equal(number, 3));

push('main', { 'schemas/a.json': having('e') });
await step('other content opens another', 'created', ({ number }) => assert.equal(number, 4));
push('main', () => modelwright('generate'));
await step('models that reach the base close it', 'closed', ({ state }) => assert.equal(state, 'closed'));

const UPDATE_BRANCH = 'modelwright/main--update--contracts';
const nightly = (status) => runWorkflow(['schedule', '--job', 'upstreams'], status);
const contracts = contractsRepository({ 'schemas/order.json': having('id') }, 'v1.0.0');
const publish = () =>
  git(
    contracts.folder,
    'push',
    '--quiet',
    '--tags',
    `${url.replace('//', `//acme:${token}@`)}/acme/contracts.git`,
    'main',
  );
function release(tag, files) {
  const commit = contracts.release(files, tag);
  publish();
  return commit;
}
await api('POST', '/user/repos', { name: 'contracts', default_branch: 'main' });
publish();
push('main', () => {
  const upstream = `{ git: ${url}/acme/contracts.git, ref: ^1, path: schemas, into: schemas/contracts }`;
  const config = `${read(work, 'modelwright.yml')}upstreams:\n  contracts: ${upstream}\n`;
  write(work, { 'modelwright.yml': config, [WORKFLOW]: null });
  for (const command of ['update', 'generate', 'init --workflow']) modelwright(...command.split(' '));
  return write(work, { [WORKFLOW]: read(work, WORKFLOW).replace('# open-when', 'open-when') });
});

const safe = release('v1.1.0', { 'schemas/order.json': having('id', 'note') });
await step(
  'a safe release of an upstream opens a pull request, with a link to the comparison',
  'created',
  async ({ title, body }) => {
    assert.equal(title, 'Update contracts from v1.0.0 to v1.1.0');
    assert.match(body, /^\*\*Safe/);
    const [, link] = /\[compare\]\((.*?)\)/.exec(body);
    assert.equal(link, `${url}/acme/contracts/compare/${contracts.first}...${safe}`);
    assert.equal((await fetch(link)).status, 200);
  },
  nightly,
);
await merge(5);

release('v1.1.1', { 'schemas/order.json': JSON.stringify(having('id', 'note')) });
await step(
  'one that changes no model opens nothing',
  'none',
  ({ number }, log) => assert.deepEqual([number, log.includes('updated from v1.1.0 to v1.1.1')], [5, true]),
  nightly,
);

release('v1.2.0', { 'schemas/order.json': having('id') });
let proposed;
await step(
  'a breaking one says so',
  'created',
  (pull) => {
    proposed = pull;
    assert.equal(pull.title, 'Update contracts from v1.1.0 to v1.2.0 (breaking)');
    assert.match(shown('schemas/contracts/modelwright-upstream.lock', UPDATE_BRANCH), /"tag": "v1.2.0"/);
    assert.doesNotMatch(shown('src/Model/Contracts/Order.php', UPDATE_BRANCH), /getNote/);
  },
  nightly,
);

await api('DELETE', '/repos/acme/contracts');
await step(
  'an outage fails the job and leaves the pull request, and check needs no upstream',
  'none',
  ({ state, body, head }, log) => {
    assert.match(log, /Cannot update the upstream "contracts"/);
    assert.deepEqual([state, body, head.sha], ['open', proposed.body, proposed.head.sha]);
    git(work, 'checkout', '--quiet', head.sha);
    modelwright('check');
  },
  () => nightly(1),
);
process.exit(0);
