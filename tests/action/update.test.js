import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compareLink } from '../../action/upstreams/compare-link.ts';
import { describeStep, openProject, updateUpstreams } from '../../core/index.ts';
import { cli } from '../support/cli.js';
import { write } from '../support/folders.js';
import { GIT_ENV, git } from '../support/git.js';
import { configWith, string } from '../support/project.js';
import { having, Repository } from '../support/runner.js';
import { contractsRepository, vendorSite } from '../support/upstreams.js';

const BRANCH = 'modelwright/main--update--contracts';
const api = (version, schemas) => ({ openapi: '3.1.0', info: { title: 'V', version }, components: { schemas } });

/** A repository with current copies of `contracts`, from git, and of `vendor`, from a URL. */
async function following(otherTargets = {}) {
  const contracts = contractsRepository({ 'order.json': having('id'), 'old.json': having('x') }, 'v1.0.0');
  const site = await vendorSite({ '/api.json': api('7', { Name: string }) });
  const upstreams = {
    contracts: { git: contracts.url, ref: '^1', into: 'schemas/contracts' },
    vendor: { url: `${site.url}/api.json`, into: 'schemas/vendor' },
  };
  const config = configWith({}, { upstreams });
  Object.assign(config.targets, otherTargets);
  const repository = await Repository.create();
  write(repository.work, { 'modelwright.yml': config });
  await updateUpstreams(openProject({ cwd: repository.work }).project.config, [], GIT_ENV);
  repository.publish({}, 'main');
  await repository.regenerateOnMain();
  return { repository, hub: repository.hub, contracts, site };
}

test("each selection has a pull request that says from what to what, and people's commits stay", async () => {
  const { repository, hub, contracts, site } = await following();
  const inputs = { update: 'contracts', 'auto-merge': true };
  contracts.release({ 'new.json': having('n') }, 'v1.1.0');
  site.pages['/api.json'] = api('8', { Name: string });
  assert.is(await repository.operation(inputs), 'created');
  const [pull] = hub.pulls;
  assert.equal([pull.title, Boolean(pull.auto_merge)], ['Update contracts from v1.0.0 to v1.1.0', true]);
  assert.match(pull.body, /^\*\*Safe.*Updates `contracts` from `v1.0.0` to `v1.1.0`\./s);
  assert.not.match(git(repository.bare, 'diff', '--name-only', 'main', BRANCH), 'vendor');

  assert.is(await repository.operation({ update: 'vendor', 'open-when': 'models-change' }), 'none');
  assert.is(await repository.operation({ update: 'vendor' }), 'created');
  assert.equal(hub.pulls.map(({ title, state }) => `${state} ${title}`).sort(), [
    'open Update contracts from v1.0.0 to v1.1.0',
    'open Update vendor from 7 to 8',
  ]);

  // The base is ahead of the checkout, so the models come from a copy of its tree.
  const cwd = repository.checkout();
  repository.push({ 'fix.txt': 'by hand' }, BRANCH);
  repository.push({ 'schemas/a.json': having('a', 'b') });
  contracts.release({ 'old.json': null, 'order.json': { $ref: '/new.json' } }, 'v1.2.0');
  const { operation, log } = await repository.run(inputs, { cwd });
  assert.equal(
    [operation, pull.title, pull.auto_merge, repository.show('fix.txt', BRANCH)],
    ['updated', 'Update contracts from v1.0.0 to v1.2.0 (breaking)', null, 'by hand'],
  );
  assert.not.match(log, '::warning');
  assert.is((await cli(repository.checkout(BRANCH), 'check')).status, 0);

  const tip = hub.tip(BRANCH);
  write(contracts.folder, { '.git': null });
  const outage = await repository.run(inputs);
  assert.equal([outage.status, hub.tip(BRANCH), pull.state], [1, tip, 'open']);
  assert.match(outage.log, /::error.*Cannot update the upstream "contracts"/);
});

test('an update is not merged by itself while the report leaves out a target', async () => {
  const { repository, hub, contracts } = await following({
    own: { source: 'schemas/a.json', output: 'own', namespace: 'O' },
  });
  contracts.release({ 'order.json': having('other') }, 'v1.1.0');
  const { impact, operation } = await repository.run({ update: 'all', only: 'own', 'auto-merge': true });
  assert.equal([impact, operation, Boolean(hub.pulls[0].auto_merge)], ['none', 'created', false]);

  const edited = write(repository.checkout(), { 'schemas/vendor/api.json': api('0', { Name: string }) });
  const ignoring = write(repository.checkout(), { '.gitignore': 'new.json\n' });
  contracts.release({ 'new.json': string }, 'v1.2.0');
  const refusals = await Promise.all([
    repository.run({ mode: 'check' }, { cwd: edited }),
    repository.run({ update: 'all' }, { cwd: ignoring }),
    repository.run({ update: 'all' }, { event: 'pull_request_target' }),
  ]);
  for (const [index, message] of [
    /edited by hand/,
    /Git ignores schemas\/contracts\/new.json/,
    /"update" is refused/,
  ].entries()) {
    assert.is(refusals[index].status, 1);
    assert.match(refusals[index].log, message);
  }
});

test('the modes generate and commit update, too', async () => {
  const { repository, contracts } = await following();
  contracts.release({ 'old.json': null }, 'v1.1.0');
  const cwds = [repository.checkout(), repository.checkout()];
  const [generated, committed] = await Promise.all(
    ['generate', 'commit'].map((mode, index) => repository.run({ mode, update: 'all' }, { cwd: cwds[index] })),
  );
  assert.equal(generated.files.split('\n').sort(), committed.files.split('\n'));
  assert.match(committed.files, 'schemas/contracts/old.json');
  assert.is(git(committed.cwd, 'status', '--porcelain'), '');
  assert.match(repository.show('schemas/contracts/modelwright-upstream.lock', 'main'), 'v1.1.0');
});

test('links and titles hold nothing but checked text', () => {
  const link = (address) => compareLink(address, 'a1', 'b2', 'https://git.example.com:8443');
  for (const [address, expected] of [
    ['https://token@github.com/acme/contracts.git', 'https://github.com/acme/contracts/compare/a1...b2'],
    ['git@gitlab.com:acme/team/contracts.git', 'https://gitlab.com/acme/team/contracts/-/compare/a1...b2'],
    ['ssh://git@git.example.com:22/acme/contracts', 'https://git.example.com:8443/acme/contracts/compare/a1...b2'],
    ['https://example.com/acme/contracts.git', undefined],
    ['https://github.com/acme/a)[b', undefined],
    ['../contracts', undefined],
  ])
    assert.is(link(address), expected);
  const first = { version: '1.0', digest: 'a'.repeat(64) };
  const digest = 'b'.repeat(64);
  assert.is(describeStep(first, { version: '1.0', digest }), 'from 1.0 (aaaaaaa) to 1.0 (bbbbbbb)');
  assert.is(describeStep(first, { version: '@all closes #1', digest }), 'from 1.0 to bbbbbbb');
});

test.run();
