import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ROOT, read, snapshot } from '../support/folders.js';
import { git } from '../support/git.js';
import { ROUTES, TOKEN } from '../support/github.js';
import { BRANCH, stale } from '../support/runner.js';

test('over HTTP the token is the only credential, and is neither on disk nor in the log', async () => {
  const repository = await stale({}, { overHttp: true });
  const { operation, log, cwd, temp } = await repository.run({}, { env: { DEBUG: '*', GIT_TRACE_CURL: '1' } });
  const secrets = [TOKEN, Buffer.from(`x-access-token:${TOKEN}`).toString('base64')];
  const shown = log.replace(/^::add-mask::.*$/gm, '') + JSON.stringify([snapshot(cwd), snapshot(temp)]);
  assert.equal(
    [operation, secrets.map((secret) => [log.includes(`::add-mask::${secret}`), shown.includes(secret)])],
    [
      'created',
      [
        [true, false],
        [true, false],
      ],
    ],
  );
});

for (const inputs of [{ labels: 'models' }, { 'sign-commits': true }]) {
  test(`a failure at each network step, and a rerun, end with one correct pull request ${JSON.stringify(inputs)}`, async () => {
    const repository = await stale({}, { overHttp: true });
    const { hub } = repository;
    await repository.operation(inputs);
    const [{ body }] = hub.pulls;
    const steps = hub.requests.length;
    const tree = git(repository.bare, 'rev-parse', `${BRANCH}^{tree}`);
    const recovered = new Set();
    for (let step = 0; step < steps; step++) {
      git(repository.bare, 'update-ref', '-d', `refs/heads/${BRANCH}`);
      // Every other step takes effect and only its answer is lost; all later ones fail.
      Object.assign(hub, {
        pulls: [],
        labels: [],
        requests: [],
        fault: (_, index) => index >= step && { status: 400, after: index === step && step % 2 === 1 },
      });
      const failed = await repository.run(inputs);
      assert.equal([failed.status, failed.summary.includes('Failed')], [1, true], `step ${step}`);
      // A rerun has a fresh checkout, so it can only tell two failures apart by what they left on the server.
      const branches = git(repository.bare, 'for-each-ref', '--format=%(refname) %(tree) %(parent) %(contents)');
      const pulls = hub.pulls.map(({ head: _, ...pull }) => pull);
      const left = JSON.stringify([branches, pulls, hub.labels, hub.comments]);
      if (recovered.has(left)) continue;
      recovered.add(left);
      hub.fault = () => undefined;
      await repository.operation(inputs);
      const outcome = [
        hub.pulls.map((pull) => [pull.body, pull.labels?.join()]),
        git(repository.bare, 'rev-parse', `${BRANCH}^{tree}`),
      ];
      assert.equal(outcome, [[[body, inputs.labels]], tree], `step ${step}`);
    }
  });
}

test('server errors, both kinds of rate limit and a slow label are waited out', async () => {
  const repository = await stale({}, { overHttp: true });
  const limit = { headers: { 'retry-after': '1' }, body: { message: 'You have exceeded a secondary rate limit.' } };
  const spent = {
    headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' },
    body: { message: 'API rate limit exceeded' },
  };
  const faults = {
    'GET /acme/shop/info/refs': [{ status: 502 }],
    'GET /api/v3/repos/acme/shop/pulls': [
      { status: 403, ...limit },
      { status: 403, ...spent },
    ],
    'POST /api/v3/repos/acme/shop/pulls': [{ status: 502, after: true }],
    'POST /api/v3/repos/acme/shop/issues/1/labels': [{ status: 429, headers: limit.headers }, { status: 422 }],
  };
  repository.hub.fault = (step) => faults[step]?.shift();
  await repository.operation({ labels: 'models' }, { hasRealClock: true });
  assert.equal([repository.hub.pulls.map(({ labels }) => labels), Object.values(faults).flat()], [[['models']], []]);
});

test('retries are bounded, and the setting that forbids pull requests is named', async () => {
  const repository = await stale({}, { overHttp: true });
  repository.hub.fault = (step) => step.startsWith('GET /api') && { status: 503 };
  assert.match((await repository.run()).log, '::error::A request to GitHub failed (503)');
  const body = { message: 'GitHub Actions is not permitted to create or approve pull requests.' };
  repository.hub.fault = (step) => step.startsWith('POST /api') && { status: 403, body };
  assert.match((await repository.run()).log, 'Allow GitHub Actions to create and approve pull requests');
});

test("the stand-in's routes and fields are those of GitHub's description", () => {
  const types = read(ROOT, 'node_modules/@octokit/openapi-types/types.d.ts');
  const block = (start, indent) =>
    new RegExp(`\\n${indent}"?${start.replace(/[{}]/g, '\\$&')}"?: \\{[\\s\\S]*?\\n${indent}\\};`).exec(types)?.[0] ??
    '';
  const lacks = (text, fields) => fields.filter((field) => !new RegExp(`\\b${field}\\??:`).test(text));
  for (const [route, fields] of Object.entries(ROUTES)) {
    const [method, path] = route.split(' ');
    const operation = new RegExp(`${method.toLowerCase()}: operations\\["(.*)"\\]`).exec(block(path, '  '))?.[1];
    assert.equal(lacks(block(operation ?? 'none', '  '), fields), [], route);
  }
  assert.equal(
    lacks(block('pull-request-simple', '    '), [
      'number',
      'html_url',
      'state',
      'merged_at',
      'title',
      'body',
      'head',
      'sha',
      'label',
    ]),
    [],
  );
});

test.run();
