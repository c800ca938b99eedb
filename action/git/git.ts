import '../no-debug.ts';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { setSecret } from '@actions/core';
import { simpleGit } from 'simple-git';
import { Failure } from '../failure.ts';

export interface GitOptions {
  readonly input?: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly config?: readonly (readonly string[])[];
}

export interface GitResult {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
  /** The standard output as it came. */
  readonly bytes: Buffer;
}

/** What points git at another repository or index than the one that it is run in. */
const MISLEADING = /^GIT_(DIR|WORK_TREE|INDEX_FILE|TRACE.*|CURL_VERBOSE)$|^INPUT_/;

function withConfig(
  given: Readonly<Record<string, string>>,
  config: readonly (readonly string[])[],
): Record<string, string> {
  const env = { ...given };
  let count = Number(env.GIT_CONFIG_COUNT) || 0;
  for (const [key = '', value = ''] of config) {
    env[`GIT_CONFIG_KEY_${count}`] = key;
    env[`GIT_CONFIG_VALUE_${count++}`] = value;
  }
  return { ...env, GIT_CONFIG_COUNT: String(count) };
}

/**
 * After a command that printed nothing, simple-git waits 50 ms for late output, though the streams have ended. It has no
 * option for that, so its version is pinned, and `tests/action/git.test.js` tells whether this still works and is needed.
 */
function skipWaitForOutput(_command: string, stdout: NodeJS.ReadableStream): void {
  stdout.once('end', () => stdout.emit('data', Buffer.alloc(0)));
}

/** Runs git with the token as its only credential for the server, and without hooks. */
export class Git {
  readonly folder: string;
  private readonly env: Record<string, string>;
  private readonly access: readonly [serverUrl: string, token: string, safeFolders: readonly string[]];

  constructor(folder: string, serverUrl: string, token: string, safeFolders: readonly string[]) {
    this.folder = folder;
    this.access = [serverUrl, token, safeFolders];
    const inherited = Object.entries(process.env).filter(
      (entry): entry is [string, string] => entry[1] !== undefined && !MISLEADING.test(entry[0]),
    );
    this.env = { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C' };
    const config = [
      ['core.hooksPath', devNull],
      ['core.fsmonitor', 'false'],
      ['core.safecrlf', 'false'],
      ['gc.auto', '0'],
      ['maintenance.auto', 'false'],
      ...safeFolders.map((path) => ['safe.directory', path]),
    ];
    if (token !== '') {
      const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
      setSecret(credentials);
      // The empty value drops the header that actions/checkout left; the server refuses two.
      const header = `http.${new URL(serverUrl).origin}/.extraheader`;
      config.push([header, ''], [header, `AUTHORIZATION: basic ${credentials}`]);
    }
    this.env = withConfig(this.env, config);
  }

  /** The same for a submodule. */
  within(path: string): Git {
    const [serverUrl, token, safeFolders] = this.access;
    const folder = join(this.folder, path);
    return new Git(folder, serverUrl, token, [...safeFolders, folder]);
  }

  /** Any exit status is a result. */
  async attempt(args: readonly string[], { input, env: extra, config = [] }: GitOptions = {}): Promise<GitResult> {
    const env = withConfig({ ...this.env, ...extra }, config);
    const keys = Object.entries(env)
      .filter(([name]) => name.startsWith('GIT_CONFIG_KEY_'))
      .map(([, key]) => key);
    let status = 0;
    let stderr = '';
    let bytes = Buffer.alloc(0);
    const git = simpleGit({
      baseDir: this.folder,
      allowEnvironment: Object.keys(env),
      allowConfig: keys,
      unsafe: { allowUnsafeConfigEnvCount: true },
      completion: { onClose: true, onExit: false },
      // simple-git waits for ever on an empty input.
      input: () => input || undefined,
      errors: (_, result) => {
        status = result.exitCode;
        stderr = Buffer.concat(result.stdErr).toString();
        bytes = Buffer.concat(result.stdOut);
        return undefined;
      },
    });
    const stdout = await git
      .env(env)
      .outputHandler(skipWaitForOutput)
      .raw([...args]);
    return { status, stdout, stderr, bytes };
  }

  async run(args: readonly string[], options?: GitOptions): Promise<string> {
    const { status, stdout, stderr } = await this.attempt(args, options);
    if (status !== 0) throw gitFailure(args, stderr || stdout);
    return stdout;
  }

  async line(args: readonly string[], options?: GitOptions): Promise<string> {
    return (await this.run(args, options)).trim();
  }

  /** The output of a command that was given `-z`. */
  async list(args: readonly string[]): Promise<string[]> {
    return (await this.run(args)).split('\0').filter(Boolean);
  }

  async holds(args: readonly string[]): Promise<boolean> {
    return (await this.attempt(args)).status === 0;
  }
}

const HINTS: readonly (readonly [RegExp, string])[] = [
  [
    /without `?workflows?`? (permission|scope)/i,
    'Merging a change to a workflow takes a token that may write workflows.',
  ],
  [
    /exists; cannot create|directory.file conflict/i,
    'Another branch is in the way of this name: set the input "branch".',
  ],
  [
    /GH0(06|13)|rule violations|protected branch/i,
    'A rule of the repository forbids this push. Let the token bypass it, or use another branch.',
  ],
  [/\b403\b|permission|denied|Authentication failed/i, 'The token needs the permission "contents: write".'],
];

export function gitFailure(args: readonly string[], output: string): Failure {
  const hint = HINTS.find(([sign]) => sign.test(output))?.[1];
  return new Failure(`git ${args[0]} failed: ${output.trim()}${hint ? `\n${hint}` : ''}`);
}

export function pathspecs(paths: readonly string[]): string[] {
  return ['--', ...paths.map((path) => `:(top,literal)${path}`)];
}
