import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';

const MAX_ARGUMENT_BYTES = 100_000;
/** cmd.exe takes 8,191 characters in a variable, and in a command with its variables expanded. */
const MAX_CMD_LENGTH = 8000;

/** The first files that fit a command line. The command runs for one such part after the other. */
function firstPart(files: readonly string[], command: string): string[] {
  const isWindows = process.platform === 'win32';
  let room = isWindows ? MAX_CMD_LENGTH - command.length : MAX_ARGUMENT_BYTES;
  return files.filter((file, index) => {
    // An argument also costs its pointer.
    room -= isWindows ? file.length + 1 : Buffer.byteLength(file) + 9;
    return index === 0 || room >= 0;
  });
}

/** The command of `--exec`. It never runs twice at once: what is written meanwhile goes to its next run. */
export class FollowUp {
  private readonly command: string;
  private readonly keepsStdout: boolean;
  private readonly onFailure: (message: string) => void;
  private readonly waiting = new Set<string>();
  private child: ChildProcess | undefined;
  private running: Promise<void> | undefined;

  /** With `keepsStdout`, the command's output goes to standard error. */
  constructor(command: string, keepsStdout: boolean, onFailure: (message: string) => void) {
    this.command = command;
    this.keepsStdout = keepsStdout;
    this.onFailure = onFailure;
  }

  add(files: readonly string[]): void {
    for (const file of files) this.waiting.add(file);
    if (this.waiting.size > 0) this.running ??= this.drain();
  }

  async stop(): Promise<void> {
    this.waiting.clear();
    this.child?.kill();
    await this.running;
  }

  private async drain(): Promise<void> {
    while (this.waiting.size > 0) {
      const files = firstPart([...this.waiting], this.command);
      for (const file of files) this.waiting.delete(file);
      await this.run(files);
    }
    this.running = undefined;
  }

  /** File names are arguments and a variable, never part of the command's text. */
  private async run(files: readonly string[]): Promise<void> {
    const env = { ...process.env, MODELWRIGHT_FILES: files.join('\n') };
    const stdio = ['ignore', this.keepsStdout ? 2 : 1, 2] as ['ignore', number, number];
    this.child =
      process.platform === 'win32'
        ? spawn(this.command, { shell: true, env, stdio })
        : spawn('sh', ['-c', this.command, 'modelwright', ...files], { env, stdio });
    const [status] = await once(this.child, 'exit').catch(() => ['an error']);
    if (status) this.onFailure(`The command of --exec ended with ${status}.`);
  }
}
