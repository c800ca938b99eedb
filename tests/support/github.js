import { spawn } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { GIT_ENV, git, gitWith } from './git.js';
import { answerGraphql } from './github-graphql.js';
import { serve } from './server.js';

export const TOKEN = 'ghs_standInToken';
const PAGE_SIZE = 2;
const REPO = '/repos/{owner}/{repo}';

/** Each route with the fields that it reads. A test checks both against GitHub's own description. */
export const ROUTES = {
  [`GET ${REPO}/pulls`]: ['state', 'head', 'base', 'page', 'per_page'],
  [`POST ${REPO}/pulls`]: ['title', 'body', 'head', 'base', 'draft'],
  [`PATCH ${REPO}/pulls/{pull_number}`]: ['title', 'body', 'state'],
  [`POST ${REPO}/pulls/{pull_number}/requested_reviewers`]: ['reviewers', 'team_reviewers'],
  [`GET ${REPO}/issues/{issue_number}/labels`]: ['page', 'per_page'],
  [`DELETE ${REPO}/issues/{issue_number}/labels/{name}`]: [],
  [`POST ${REPO}/issues/{issue_number}/labels`]: ['labels'],
  [`POST ${REPO}/labels`]: ['name', 'color'],
  [`POST ${REPO}/issues/{issue_number}/assignees`]: ['assignees'],
  [`GET ${REPO}/issues/{issue_number}/comments`]: ['page', 'per_page'],
  [`POST ${REPO}/issues/{issue_number}/comments`]: ['body'],
  [`PATCH ${REPO}/issues/comments/{comment_id}`]: ['body'],
  [`GET ${REPO}/rules/branches/{branch}`]: ['page', 'per_page'],
  [`POST ${REPO}/git/blobs`]: ['content', 'encoding'],
  [`POST ${REPO}/git/trees`]: ['base_tree', 'tree'],
  [`POST ${REPO}/git/commits`]: ['message', 'tree', 'parents'],
  [`POST ${REPO}/git/refs`]: ['ref', 'sha'],
  [`PATCH ${REPO}/git/refs/{ref}`]: ['sha', 'force'],
};

const QUEUED = [
  'A pull request for this branch has been added to a merge queue. Branches that',
  'are queued for merging cannot be updated. To modify this branch, dequeue the',
  'associated pull request.',
];

class Refusal {
  constructor(status, message) {
    Object.assign(this, { status, body: { message: 'Validation Failed', errors: [{ message }] } });
  }
}

/** A stand-in for GitHub's API and git server, over one bare repository. Where Gitea is less kind, it follows Gitea. */
export class GitHub {
  name = 'acme/shop';
  verification = { verified: true, reason: 'valid' };
  /** Whose token it is. */
  login = 'github-actions[bot]';
  /** As the token of a run for a fork is. */
  isReadOnly = false;
  settings = { autoMergeAllowed: true, squashMergeAllowed: true, mergeCommitAllowed: true, rebaseMergeAllowed: true };
  /** What the rulesets say, by branch. */
  rules = {};
  isQueued = false;
  /** Those that the repository has. */
  labels = [];
  /** As with `issues: write`. */
  mayCreateLabels = true;
  /** As Gitea does. GitHub creates them. */
  ignoresUnknownLabels = true;
  pulls = [];
  comments = [];
  /** Each network step as "METHOD path". */
  requests = [];
  /** Gets a step and its number; may give `{status, headers, body, after}` to fail it, before or after its effect. */
  fault = () => undefined;

  static async start(bare) {
    const hub = Object.assign(new GitHub(), { bare });
    hub.url = await serve((request, response) => hub.answer(request, response));
    return hub;
  }

  get open() {
    return this.pulls.filter(({ state }) => state === 'open');
  }

  tip(branch) {
    return git(this.bare, 'for-each-ref', '--format=%(objectname)', `refs/heads/${branch}`) || undefined;
  }

  /** Until `dequeue`, no branch but `main` can be moved or deleted. */
  enqueue() {
    const lines = ['GH006: Protected branch update failed for $1.', ...QUEUED].map((line) => `echo "error: ${line}"`);
    const hook = ['#!/bin/sh', '[ "$1" = refs/heads/main ] && exit 0', ...lines, 'exit 1'].join('\n');
    mkdirSync(`${this.bare}/hooks`, { recursive: true });
    writeFileSync(`${this.bare}/hooks/update`, hook, { mode: 0o755 });
    this.isQueued = true;
  }

  dequeue() {
    rmSync(`${this.bare}/hooks/update`);
    this.isQueued = false;
  }

  async answer(request, response) {
    const url = new URL(request.url, this.url);
    const step = `${request.method} ${url.pathname}`;
    const fault = await this.fault(step, this.requests.push(step) - 1);
    const send = ({ status = 200, headers, body = { message: 'Fault' } }) =>
      response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
    if (fault && !fault.after) return send(fault);
    if (!url.pathname.startsWith('/api/')) return this.serveGit(request, response, url, fault && (() => send(fault)));
    if (request.headers.authorization !== `token ${TOKEN}`) return send({ status: 401 });
    const fields =
      request.method === 'GET' ? Object.fromEntries(url.searchParams) : JSON.parse((await text(request)) || '{}');
    if (step === 'POST /api/graphql') return send({ body: answerGraphql(this, fields), ...fault });
    const denial = { status: 403, body: { message: 'Resource not accessible by integration' } };
    if (step === 'GET /api/v3/user')
      return send(this.login.endsWith('[bot]') ? denial : { body: { login: this.login } });
    if (this.isReadOnly && request.method !== 'GET') return send(denial);
    const result = this.route(`${request.method} ${url.pathname.slice('/api/v3'.length)}`, fields);
    if (fault || result instanceof Refusal) return send(fault ?? result);
    if (request.method !== 'GET') return send({ status: request.method === 'POST' ? 201 : 200, body: result });
    const page = Number(fields.page ?? 1);
    url.searchParams.set('page', page + 1);
    return send({
      body: result.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
      headers: result.length > page * PAGE_SIZE ? { link: `<${url}>; rel="next"` } : {},
    });
  }

  route(step, fields) {
    const patternOf = (route) =>
      new RegExp(
        `^${route
          .replace('{owner}/{repo}', this.name)
          .replace('{ref}', '(.+)')
          .replace(/\{(name|branch)\}/, '([^/]+)')
          .replace(/\{\w+\}/, '(\\d+)')}$`,
      );
    const route = Object.keys(ROUTES).find((candidate) => patternOf(candidate).test(step));
    const unknown = Object.keys(fields).find((field) => !ROUTES[route]?.includes(field));
    if (!route || unknown) return new Refusal(route ? 400 : 404, `The stand-in knows no ${route ? unknown : step}`);
    const id = decodeURIComponent(patternOf(route).exec(step)[1] ?? '');
    for (const pull of this.open) pull.head.sha = this.tip(pull.head.ref) ?? pull.head.sha;
    const name = route.replace(REPO, '').replace(/\/\{\w+\}/, '');
    if (name === 'GET /rules/branches') return this.rules[id] ?? [];
    if (name === 'POST /labels') return this.createLabel(fields);
    if (name.includes('/labels')) return this.label(name, this.pulls[id - 1], fields, patternOf(route).exec(step)[2]);
    return name.includes('/git/') ? this.gitData(name, id, fields) : this.conversation(name, Number(id), fields);
  }

  createLabel({ name, color }) {
    if (!this.mayCreateLabels) return new Refusal(403, 'Resource not accessible by integration');
    if (!/^[\da-f]{6}$/.test(color)) return new Refusal(422, 'color is invalid');
    if (this.labels.includes(name)) return new Refusal(422, 'already_exists');
    this.labels.push(name);
    return { name };
  }

  label(name, pull, { labels = [] }, removed) {
    if (!pull) return new Refusal(404, 'Not Found');
    if (labels.some(({ length }) => length > 50)) return new Refusal(422, 'name is too long');
    const others = (pull.labels ?? []).filter((label) => !removed || label !== decodeURIComponent(removed));
    if (removed && others.length === (pull.labels ?? []).length) return new Refusal(404, 'Label does not exist');
    const unknown = this.ignoresUnknownLabels ? [] : labels.filter((label) => !this.labels.includes(label));
    if (unknown.length > 0 && !this.mayCreateLabels)
      return new Refusal(403, 'You do not have permission to create labels on this repository.');
    this.labels.push(...unknown);
    const known = labels.filter((label) => this.labels.includes(label));
    if (!name.startsWith('GET')) pull.labels = [...new Set([...others, ...known])];
    return (pull.labels ?? []).map((label) => ({ name: label }));
  }

  conversation(name, number, fields) {
    if (fields.body?.length > 65_536) return new Refusal(422, 'body is too long');
    switch (name) {
      case 'GET /pulls':
        return this.pulls.filter(({ state }) => ['all', state].includes(fields.state));
      case 'POST /pulls':
        if (
          this.open.some(
            ({ head, base }) =>
              head.ref === fields.head && head.repo?.full_name === this.name && base.ref === fields.base,
          )
        )
          return new Refusal(422, `A pull request already exists for acme:${fields.head}.`);
        return this.tip(fields.head) ? this.addPull(fields) : new Refusal(422, 'head is invalid');
      case 'GET /issues/comments':
        return this.comments.filter((comment) => comment.issue === number);
      case 'POST /issues/comments':
        return this.comments[
          this.comments.push({ id: this.comments.length + 1, issue: number, user: { login: this.login }, ...fields }) -
            1
        ];
      case 'PATCH /issues/comments':
        return Object.assign(this.comments[number - 1], fields);
      default:
        return Object.assign(this.pulls[number - 1], fields);
    }
  }

  addPull({ head, base, from = this.name, ...fields }) {
    const number = this.pulls.length + 1;
    const pull = {
      number,
      node_id: `PR_${number}`,
      auto_merge: null,
      html_url: `${this.url}/acme/shop/pull/${number}`,
      state: 'open',
      merged_at: null,
      head: { ref: head, sha: this.tip(head), repo: from && { full_name: from } },
      base: { ref: base, repo: { full_name: this.name } },
      ...fields,
    };
    this.pulls.push(pull);
    return pull;
  }

  gitData(name, ref, fields) {
    const run = (input, ...args) =>
      gitWith(
        { cwd: this.bare, input, env: { GIT_INDEX_FILE: `${this.bare}/api-index`, GIT_COMMITTER_NAME: 'GitHub' } },
        ...args,
      );
    if (name === 'POST /git/blobs')
      return { sha: run(Buffer.from(fields.content, fields.encoding), 'hash-object', '-w', '--stdin') };
    if (name === 'POST /git/trees') {
      run('', 'read-tree', fields.base_tree);
      const line = ({ path, mode, sha, content }) =>
        `${sha === null ? `0 ${'0'.repeat(40)}` : `${mode} ${sha ?? run(content, 'hash-object', '-w', '--stdin')}`}\t${path}\n`;
      run(fields.tree.map(line).join(''), 'update-index', '--index-info');
      return { sha: run('', 'write-tree') };
    }
    if (name === 'POST /git/commits')
      return {
        sha: run(fields.message, 'commit-tree', fields.tree, ...fields.parents.flatMap((parent) => ['-p', parent])),
        verification: this.verification,
      };
    const full = fields.ref ?? `refs/${ref}`;
    const tip = this.tip(full.slice('refs/heads/'.length));
    if (fields.ref && tip) return new Refusal(422, 'Reference already exists');
    if (tip && this.isQueued) return new Refusal(422, QUEUED.join('\n'));
    if (tip && run('', 'merge-base', tip, fields.sha) !== tip) {
      if (!fields.force) return new Refusal(422, 'Update is not a fast forward');
      if (run('', 'config', '--default=false', 'receive.denyNonFastForwards') === 'true')
        return new Refusal(422, 'Repository rule violations found');
    }
    run('', 'update-ref', full, fields.sha);
    return { ref: full };
  }

  async serveGit(request, response, url, failAfter) {
    const credentials = request.headersDistinct.authorization ?? [];
    if (credentials.length > 1) return response.writeHead(400).end('Duplicate header: "Authorization"');
    if (credentials[0] !== `basic ${Buffer.from(`x-access-token:${TOKEN}`).toString('base64')}`)
      return response.writeHead(403).end();
    const env = {
      ...GIT_ENV,
      GIT_PROJECT_ROOT: this.bare,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: request.headers['git-protocol'] ?? '',
      PATH_INFO: url.pathname.replace(new RegExp(`^/${this.name}(\\.git)?`), ''),
      QUERY_STRING: url.search.slice(1),
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers['content-type'] ?? '',
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
      REMOTE_USER: 'bot',
    };
    const backend = spawn('git', ['http-backend'], { env, stdio: ['pipe', 'pipe', 'ignore'] });
    request.pipe(backend.stdin).on('error', () => {});
    const output = Buffer.concat(await backend.stdout.toArray());
    const cut = output.indexOf('\r\n\r\n');
    const type = /Content-Type: (.*)/.exec(output.subarray(0, cut).toString())?.[1] ?? 'text/plain';
    return failAfter ? failAfter() : response.writeHead(200, { 'content-type': type }).end(output.subarray(cut + 4));
  }
}
