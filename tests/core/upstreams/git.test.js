import { existsSync, symlinkSync } from 'node:fs';
import { relative } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from '../../../core/library.ts';
import { folderWith, write } from '../../support/folders.js';
import { git } from '../../support/git.js';
import { classesIn, describeAll, object, string } from '../../support/project.js';
import { contractsRepository, vendorSite } from '../../support/upstreams.js';
import { configFollowing, copiedIn, following, recordIn, refusal, updated } from './support.js';

const version = (name) => ({ 'a.json': object({ [name]: string }) });

test('"ref" is a branch, a tag, a commit or a range', async () => {
  const { url, folder, first, release } = contractsRepository(version('first'), 'v1.2.0');
  const commits = Object.fromEntries(
    ['v1.10.0', '1.9', 'v1.11.0-beta.1', 'v2.0.0'].map((tag) => [tag, release(version(tag), tag)]),
  );
  git(folder, 'branch', '1.x', first);
  git(folder, 'tag', 'v2', commits['v2.0.0']);
  const head = release(version('head'));
  for (const [ref, commit, tag] of [
    [undefined, head],
    ['1.x', first],
    [first, first],
    ['v1.2.0', first, 'v1.2.0'],
    ['^1.2', commits['v1.10.0'], 'v1.10.0'],
    ['~1.9', commits['1.9'], '1.9'],
    ['>=1', commits['v2.0.0'], 'v2.0.0'],
  ]) {
    const cwd = following({ git: url, ref });
    await updated(cwd);
    assert.equal([ref, recordIn(cwd).commit, recordIn(cwd).tag], [ref, commit, tag]);
  }
  assert.match(await refusal(following({ git: url, ref: '^3' })), 'no version tag in that range');
  assert.match(await refusal(following({ git: url, ref: 'abcdef12' })), 'whole hash');
});

test('a folder comes with what it refers to, and without links, hidden files and other formats', async () => {
  const repository = contractsRepository({
    'schemas/order #1.json': object({ total: { $ref: '../shared/money.json' } }, { title: 'Order' }),
    'schemas/loan/opened.json': object({ by: { $ref: 'people/member.json' } }, { $id: 'opened' }),
    'schemas/people/member.json': object({ name: string }, { $id: 'people/member.json' }),
    'schemas/.hidden.json': string,
    'schemas/README.md': 'Read me',
    'shared/money.json': object({ cents: string }),
    'shared/unused.json': string,
  });
  const outside = folderWith({ 'secret.json': string });
  symlinkSync(`${outside}/secret.json`, `${repository.folder}/schemas/link.json`);
  const commit = repository.release({});
  const cwd = folderWith();
  write(cwd, configFollowing({ git: relative(cwd, repository.folder), path: './schemas/' }));
  // As in a hook of the project's own repository.
  const { diagnostics } = await updated(cwd, [], { GIT_DIR: `${outside}/.git`, GIT_OBJECT_DIRECTORY: outside });
  assert.match(diagnostics[0].message, 'schemas/link.json is a link');
  const rest = ['loan/opened.json', 'order #1.json', 'people/member.json'];
  assert.equal(copiedIn(cwd), ['.referenced/shared/money.json', ...rest]);
  assert.equal(describeAll(await generate({ cwd })), []);
  assert.ok(classesIn(cwd).some((name) => name.endsWith('Money')));

  repository.release({ 'schemas/README.md': 'Again' });
  assert.equal([(await updated(cwd)).upstreams[0].files, recordIn(cwd).commit], [[], commit]);

  for (const [content, message] of [
    [{ $ref: 'link.json' }, 'It is a link'],
    [{ $ref: `../../../../../..${outside}/secret.json` }, 'no such file'],
    ['{', 'not valid JSON'],
  ]) {
    repository.release({ 'schemas/bad.json': content });
    assert.match(await refusal(cwd), message);
  }
  repository.release({ 'schemas/bad.json': null, 'schemas/loan': null });
  await updated(cwd);
  assert.not.ok(existsSync(`${cwd}/schemas/v/loan`));

  const single = following({ git: repository.url, path: 'shared/money.json' });
  await updated(single);
  assert.equal(copiedIn(single), ['money.json']);
  assert.match(await refusal(following({ git: repository.url, path: 'schema' })), 'no .json, .yaml or .yml file in');
});

test('no text of the config becomes an option or a program', async () => {
  const { url } = contractsRepository(version('a'));
  const mark = `${folderWith()}/ran`;
  const option = `--upload-pack=touch ${mark}`;
  for (const [upstream, message] of [
    [{ git: option }, 'not the address of a repository'],
    [{ git: `ext::touch ${mark}` }, 'not the address of a repository'],
    [{ git: 'ssh://-oProxyCommand=x/a' }, 'not the address of a repository'],
    [{ git: url, ref: option }, 'no branch or tag'],
    [{ git: url, path: option }, 'no .json'],
  ])
    assert.match(await refusal(following(upstream)), message);
  assert.not.ok(existsSync(mark));
});

test("git has the user's credentials, a time limit, and no secret in its messages", async () => {
  const { url, pages, requests } = await vendorSite();
  const page = '/c.git/info/refs?service=git-upload-pack';
  pages[page] = (response) => response.writeHead(401, { 'www-authenticate': 'Basic' }).end();
  const settings = folderWith({ config: '[credential]\nhelper = "!f() { echo password=s3cret; }; f"\n' });
  const cwd = following({ git: `${url.replace('//', '//t0ken@')}/c.git` });
  const quiet = { GIT_TERMINAL_PROMPT: '0', GIT_TRACE: '1' };
  const said = [
    await refusal(cwd, [], { ...quiet, GIT_CONFIG_GLOBAL: `${settings}/config` }),
    await refusal(cwd, [], quiet),
  ].join();
  assert.ok(requests.some(({ authorization }) => authorization === `Basic ${btoa('t0ken:s3cret')}`));
  assert.match(said, 'Git says');
  assert.not.match(said, /t0ken|s3cret/);
  pages[page] = () => {};
  assert.match(await refusal(cwd, [], { MODELWRIGHT_TIMEOUT: '0.3' }), 'Git timed out');
  assert.match(await refusal(cwd, [], { PATH: settings }), 'It needs git');
});

test.run();
