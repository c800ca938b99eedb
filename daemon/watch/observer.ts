import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { errorCode, isInside, unique } from '../../core/index.ts';

export interface Interest {
  /** Folders with all that is in them. */
  readonly trees: readonly string[];
  readonly files: readonly string[];
}

export interface Listener {
  changed(path: string, isRemoval: boolean): void;
  failed(error: unknown): void;
}

/** What editors and modelwright write on the way to the real file, and folders that hold no source. */
const NOISE = /(\.sw[a-px]|~|\.tmp|\.bak|\.orig|[\\/](\.git|node_modules|\.#[^\\/]*))$/;

function ancestorsOf(path: string): string[] {
  return dirname(path) === path ? [] : [dirname(path), ...ancestorsOf(dirname(path))];
}

/** Watches some paths, whether they exist or not: it starts from a folder around them and ignores all else in it. */
export class Observer {
  private readonly home: string;
  private readonly polls: boolean;
  private readonly listener: Listener;
  private watcher: FSWatcher | undefined;
  private watched = '';

  constructor(home: string, polls: boolean, listener: Listener) {
    this.home = home;
    this.polls = polls;
    this.listener = listener;
  }

  /** Tells whether the interest is new. The old watcher goes only when the new one is ready, so nothing is missed. */
  async observe({ trees, files }: Interest): Promise<boolean> {
    const paths = [...trees, ...files];
    const key = paths.toSorted().join('\0');
    if (key === this.watched) return false;
    this.watched = key;
    const wanted = new Set(paths.flatMap((path) => [path, ...ancestorsOf(path)]));
    const rootOf = (path: string): string =>
      isInside(path, this.home) ? this.home : (ancestorsOf(path).find(existsSync) ?? path);
    const roots = unique(paths.map(rootOf));
    const previous = this.watcher;
    this.watcher = undefined;
    if (roots.length > 0) {
      const watcher = watch(
        roots.filter((root) => !roots.some((other) => other !== root && isInside(root, other))),
        {
          ignoreInitial: true,
          ignorePermissionErrors: true,
          atomic: false,
          backend: this.polls ? 'polling' : 'auto',
          ignored: (given) => {
            const path = resolve(given);
            return (
              !wanted.has(path) &&
              (NOISE.test(path) || !trees.some((tree) => path.startsWith(tree) && isInside(path, tree)))
            );
          },
        },
      );
      this.watcher = watcher;
      watcher.on('all', (event, path) => this.listener.changed(resolve(path), event.startsWith('unlink')));
      await new Promise<void>((ready) => {
        watcher.once('ready', () => ready());
        watcher.on('error', (error) => {
          // A link to itself holds no source.
          if (errorCode(error) === 'ELOOP') return;
          this.listener.failed(error);
          ready();
        });
      });
    }
    await previous?.close();
    return true;
  }

  async close(): Promise<void> {
    await this.watcher?.close();
  }
}
