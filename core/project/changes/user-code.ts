import { basename, join } from 'node:path';
import { CodeFile } from '../../changes/usage/code-file.ts';
import { CreateCalls } from '../../changes/usage/create-calls.ts';
import type { Destination } from '../../config/types.ts';
import { MARK } from '../../emit/emitter.ts';
import { readCodeFile } from '../../source/code-files.ts';
import { getOrCreate } from '../../support/collections.ts';
import { isInside } from '../../support/paths.ts';

/** The files that belong to a repository. */
export interface TrackedFiles {
  readonly root: string;
  readonly paths: readonly string[];
  /** Those that the commit which is judged has in another version than `root`, or that only one of them has. */
  readonly outdated?: readonly string[];
}

const PHP_FILE = /\.(?:php\d?|phtml|inc|module|install|theme)$/i;
const SCRIPT_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
/** Such as `bin/console`. */
const WITHOUT_EXTENSION = /(?:^|\/)[^./]+$/;

/** The code in a repository that people have written. Each file is read once. */
export class UserCode {
  private readonly tracked: TrackedFiles;
  private readonly outputs: readonly string[];
  private readonly files = new Map<string, CodeFile | undefined>();
  private calls: CreateCalls | undefined;

  constructor(tracked: TrackedFiles, outputs: readonly string[]) {
    this.tracked = tracked;
    this.outputs = outputs;
  }

  /** A file that has neither the namespace nor the folder of the models cannot see them. */
  seeing({ namespace, output }: Destination): CodeFile[] {
    const scope = namespace || basename(output);
    return this.handWritten(namespace ? PHP_FILE : SCRIPT_FILE).filter(({ text }) => text.includes(scope));
  }

  /** Nothing if some PHP cannot be read, as in a sparse checkout. */
  createCalls(): CreateCalls | undefined {
    const { root, paths, outdated = [] } = this.tracked;
    const isUnread = (path: string): boolean =>
      PHP_FILE.test(path) && !this.fileAt(path) && !this.outputs.some((output) => isInside(join(root, path), output));
    if (outdated.some((path) => PHP_FILE.test(path)) || paths.some(isUnread)) return undefined;
    this.calls ??= new CreateCalls([
      ...this.handWritten(PHP_FILE),
      ...this.handWritten(WITHOUT_EXTENSION).filter(({ text }) => text.includes('<?php')),
    ]);
    return this.calls;
  }

  private handWritten(kind: RegExp): CodeFile[] {
    return this.tracked.paths
      .filter((path) => kind.test(path))
      .flatMap((path) => this.fileAt(path) ?? [])
      .filter(({ text }) => !text.slice(0, 300).includes(MARK));
  }

  private fileAt(path: string): CodeFile | undefined {
    return getOrCreate(this.files, path, () => {
      const text = readCodeFile(join(this.tracked.root, path));
      return text === undefined ? undefined : new CodeFile(path, text);
    });
  }
}
