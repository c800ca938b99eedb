import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Environment, timeoutSeconds } from '../../source/network/network.ts';
import { withoutSecrets } from '../../support/text.ts';
import { UpdateFailure } from '../failure.ts';
import { MAX_COPY_BYTES, tooLarge } from '../limits.ts';

/** What points git at another repository, as in a hook, and what makes it print its requests. */
const MISLEADING =
  /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|NAMESPACE|SHALLOW_FILE|TRACE.*|CURL_VERBOSE)$/;

/** A temporary folder in which git runs with the user's own settings and credentials. Nothing is ever checked out. */
export class ScratchRepository {
  private readonly folder = mkdtempSync(join(tmpdir(), 'modelwright-upstream-'));
  private readonly env: Environment;
  private readonly seconds: number;

  constructor(environment: Environment) {
    const inherited = Object.entries(environment).filter(([name]) => !MISLEADING.test(name));
    this.env = { ...Object.fromEntries(inherited), GIT_DIR: this.folder };
    this.seconds = timeoutSeconds(environment);
  }

  dispose(): void {
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  async text(args: readonly string[], input?: string): Promise<string> {
    return (await this.bytes(args, input)).toString();
  }

  bytes(args: readonly string[], input = ''): Promise<Buffer> {
    const settings = [
      `core.hooksPath=${devNull}`,
      'gc.auto=0',
      'maintenance.auto=false',
      // Else the server takes the files of a fetched commit to be here, too.
      'fetch.negotiationAlgorithm=noop',
      // The helper that speaks HTTP outlives a git that is ended, so it gets a limit of its own.
      'http.lowSpeedLimit=1',
      `http.lowSpeedTime=${Math.ceil(this.seconds) + 1}`,
    ];
    const options = {
      cwd: this.folder,
      env: this.env,
      encoding: 'buffer',
      timeout: Math.ceil(this.seconds * 1000),
      maxBuffer: MAX_COPY_BYTES,
    } as const;
    return new Promise((resolve, reject) => {
      const all = [...settings.flatMap((setting) => ['-c', setting]), ...args];
      const child = execFile('git', all, options, (error, stdout, stderr) => {
        if (!error) resolve(stdout);
        else reject(this.failureOf(error, stderr.toString()));
      });
      // Git may fail before it has read its input.
      child.stdin?.on('error', () => {}).end(input);
    });
  }

  /** The message of the error is left out, as it quotes the command. */
  private failureOf({ code, killed }: { code?: unknown; killed?: boolean }, stderr: string): UpdateFailure {
    if (code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER') return tooLarge();
    if (typeof code === 'string') return new UpdateFailure(`It needs git, which could not be run (${code}).`);
    if (killed)
      return new UpdateFailure(
        `Git timed out after ${this.seconds} seconds.`,
        'The variable MODELWRIGHT_TIMEOUT sets another number.',
      );
    const lines = stderr.split(/[\r\n]+/).map((line) => withoutSecrets(line).trim());
    return new UpdateFailure(`Git says: ${lines.filter(Boolean).join(' ').slice(0, 500)}`);
  }
}
