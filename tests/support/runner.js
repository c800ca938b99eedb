import { join } from 'node:path';
import { parse } from 'yaml';
import { generateWithBuild, launch } from './cli.js';
import { folderWith, ROOT, read, write } from './folders.js';
import { commitAll, GIT_ENV, git } from './git.js';
import { GitHub, TOKEN } from './github.js';
import { configWith, object, string } from './project.js';

export const ACTION = parse(read(ROOT, 'action.yml'));
export const BRANCH = 'modelwright/main';
export const having = (...keys) =>
  object(Object.fromEntries(keys.map((key) => [key, string])), { additionalProperties: false });

/** A run is over before V8's optimizing compilers pay off. */
const WITHOUT_OPTIMIZERS = ['--no-opt', '--liftoff-only'];

/** A repository whose models are current, its remote, and a way to run the Action on it as the runner does. */
export class Repository {
  static async create(files = {}, { overHttp = false } = {}) {
    const repository = new Repository();
    const bare = folderWith();
    const work = folderWith({
      'modelwright.yml': configWith(),
      'schemas/a.json': having('a'),
      'notes.txt': 'one\n',
      ...files,
    });
    git(bare, 'init', '--quiet', '--bare', '--initial-branch=main');
    git(bare, 'config', 'receive.autogc', 'false');
    git(work, 'init', '--quiet', '--initial-branch=main');
    git(work, 'remote', 'add', 'origin', bare);
    Object.assign(repository, { bare, work, overHttp, hub: await GitHub.start(bare) });
    repository.push({});
    await repository.regenerateOnMain();
    return repository;
  }

  /** Commits to a branch as a person would. */
  push(files, branch = 'main') {
    if (this.hub.tip(branch)) {
      git(this.work, 'fetch', '--quiet', 'origin', branch);
      git(this.work, 'checkout', '--quiet', '--force', '--detach', 'FETCH_HEAD');
    }
    return this.publish(files, branch);
  }

  publish(files, branch) {
    const commit = commitAll(write(this.work, files));
    git(this.work, 'push', '--quiet', '--force', 'origin', `HEAD:refs/heads/${branch}`);
    return commit;
  }

  async regenerateOnMain(config) {
    this.push({});
    await generateWithBuild(this.work, config);
    return this.publish({}, 'main');
  }

  show(path, branch = BRANCH) {
    return git(this.bare, 'show', `${branch}:${path}`);
  }

  /** A depth-1 clone, with the header that actions/checkout leaves behind. */
  checkout(ref = 'main', { isFull = false, isDetached = false } = {}) {
    const cwd = folderWith();
    git(cwd, 'init', '--quiet');
    git(cwd, 'fetch', '--quiet', ...(isFull ? [] : ['--depth=1']), `file://${this.bare}`, ref);
    git(cwd, 'checkout', '--quiet', ...(isDetached ? ['--detach'] : ['-B', ref]), 'FETCH_HEAD');
    git(cwd, 'remote', 'add', 'origin', this.overHttp ? `${this.hub.url}/${this.hub.name}` : `file://${this.bare}`);
    git(cwd, 'config', `http.${this.hub.url}/.extraheader`, 'AUTHORIZATION: basic b3RoZXI=');
    return cwd;
  }

  async run(
    inputs = {},
    { cwd = this.checkout(), event = 'push', payload = {}, env = {}, hasRealClock = false, actionFolder = ROOT } = {},
  ) {
    const temp = folderWith({ output: '', summary: '', 'event.json': payload });
    const defaults = Object.entries(ACTION.inputs).map(([name, input]) => [name, input.default ?? '']);
    const given = Object.entries({ ...Object.fromEntries(defaults), token: TOKEN, ...inputs });
    const environment = {
      ...GIT_ENV,
      ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)])),
      GITHUB_WORKSPACE: cwd,
      GITHUB_REPOSITORY: 'acme/shop',
      GITHUB_SERVER_URL: this.hub.url,
      GITHUB_API_URL: `${this.hub.url}/api/v3`,
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: join(temp, 'event.json'),
      GITHUB_REF: 'refs/heads/main',
      GITHUB_OUTPUT: join(temp, 'output'),
      GITHUB_STEP_SUMMARY: join(temp, 'summary'),
      RUNNER_TEMP: temp,
      ...env,
    };
    const flags = [
      ...WITHOUT_OPTIMIZERS,
      ...(hasRealClock ? [] : ['--import', new URL('./fast-clock.js', import.meta.url).href]),
    ];
    const { status, stdout, stderr } = await launch(
      process.execPath,
      [...flags, join(actionFolder, ACTION.runs.main)],
      {
        cwd,
        env: environment,
      },
    ).done;
    const outputs = [...read(temp, 'output').matchAll(/^(.+)<<(.+)\n([\s\S]*?)\n\2$/gm)].map(([, name, , value]) => [
      name,
      value,
    ]);
    return { status, log: stdout + stderr, summary: read(temp, 'summary'), cwd, temp, ...Object.fromEntries(outputs) };
  }

  /** Runs the Action, which must succeed, and gives its `operation`. */
  async operation(inputs, settings) {
    const { status, log, operation } = await this.run(inputs, settings);
    if (status !== 0) throw new Error(log);
    return operation;
  }
}

/** A repository whose schema has changed since its models were generated. */
export async function stale(files = {}, settings = {}) {
  const repository = await Repository.create({}, settings);
  repository.push({ 'schemas/a.json': having('b'), ...files });
  return repository;
}
