import { basename, join } from 'node:path';
import type { Destination } from '../config/types.ts';
import { type Files, MARK } from '../emit/emitter.ts';
import { ATTRIBUTES_FILE, areGeneratedAttributes } from '../emit/git-attributes.ts';
import { statOrNothing } from '../source/files.ts';
import { type Occupant, occupantOf, scanOutput } from '../source/project/output-state.ts';
import { compareText } from '../support/collections.ts';
import { relativePath } from '../support/paths.ts';
import { fatal, type Problem } from '../support/problem.ts';
import type { FileChange, OutputPlan } from './plan.ts';
import { isAbandoned, isTemporary } from './temporary.ts';

/** The mark counts only in the comment that opens a file, not where a file merely speaks of it. */
const HEADER = new RegExp(String.raw`^\ufeff?(?:<\?php\s*)?(?:/\*\*\s*\*|#) ${MARK}\b`);

export const PREDECESSOR_HEADER = /auto-implemented \w+ implemented by the php-json-schema-model-generator/;

function mayBeGenerated(name: string): boolean {
  return /\.(php|ts)$|^(modelwright\.lock|\.prettierrc\.yaml|\.gitattributes)$/.test(name);
}

export function hasMark(text: string): boolean {
  return HEADER.test(text);
}

function isGenerated(path: string, occupant: Occupant): boolean {
  if (occupant.is !== 'file') return false;
  if (basename(path) === ATTRIBUTES_FILE) return areGeneratedAttributes(occupant.text);
  // A merge may have put conflict markers above the lock file's header.
  return hasMark(occupant.text) || (path === 'modelwright.lock' && /^(<{7}|\s*$)/.test(occupant.text));
}

/** A sub-folder with a lock file of its own is the output of another config, so nothing in it is left over from ours. */
export function outsideOtherOutputs(paths: readonly string[]): (path: string) => boolean {
  const folders = paths
    .filter((path) => path.endsWith('/modelwright.lock'))
    .map((path) => path.slice(0, -'modelwright.lock'.length));
  return (path) => !folders.some((folder) => path.startsWith(folder));
}

/** An output folder as it was last seen. It is read once; after that it is told what has changed. */
export class OutputFolder {
  private readonly destination: Destination;
  private readonly base: string;
  private wanted: Files = new Map();
  private isBlocked = false;
  private occupants: Map<string, Occupant> | undefined;

  /** Messages give paths from `base`. */
  constructor(destination: Destination, base: string) {
    this.destination = destination;
    this.base = base;
  }

  textOf(path: string): string | undefined {
    const occupant = this.seen().get(path);
    return occupant?.is === 'file' ? occupant.text : undefined;
  }

  hasModels(): boolean {
    return [...this.seen()].some(([path, occupant]) => path !== ATTRIBUTES_FILE && isGenerated(path, occupant));
  }

  /** The files without `.gitattributes`, if the user has one here. The models do without it, so that is no error. */
  sparingUserAttributes(files: Files): Files {
    const occupant = this.seen().get(ATTRIBUTES_FILE);
    if (!occupant || isGenerated(ATTRIBUTES_FILE, occupant)) return files;
    const rest = new Map(files);
    rest.delete(ATTRIBUTES_FILE);
    return rest;
  }

  /** Looks at an absolute path again, and tells whether a generated file may have changed. */
  refresh(absolute: string): boolean {
    const path = relativePath(this.destination.output, absolute).normalize('NFC');
    if (!this.occupants || isTemporary(path)) return false;
    const before = this.occupants.get(path);
    const now = path === '' ? this.rootOccupant() : occupantOf(absolute);
    if (before?.is === 'file' && now?.is === 'file' && before.text === now.text) return false;
    if (path === '' || before?.is === 'folder' || now?.is === 'folder') {
      if (before?.is === now?.is) return false;
      this.forget();
      return true;
    }
    if (now) this.occupants.set(path, now);
    else this.occupants.delete(path);
    // Somebody else's file matters only where it is in the way.
    return (
      this.wanted.has(path) ||
      path === ATTRIBUTES_FILE ||
      this.isBlocked ||
      [before, now].some((occupant) => occupant && isGenerated(path, occupant))
    );
  }

  forget(): void {
    this.occupants = undefined;
  }

  /** Takes note of a plan that has been carried out. */
  record({ changes, leftovers }: OutputPlan): void {
    const from = (absolute: string): string => relativePath(this.destination.output, absolute);
    for (const path of leftovers) this.occupants?.delete(from(path));
    for (const { path, content } of changes) {
      if (content === undefined) this.occupants?.delete(from(path));
      else this.occupants?.set(from(path), { is: 'file', text: content });
      for (const folder of content === undefined ? [] : foldersAround(from(path)))
        this.occupants?.set(folder, { is: 'folder' });
    }
  }

  plan(files: Files): OutputPlan {
    const { output: folder } = this.destination;
    const occupants = this.seen();
    const changes: FileChange[] = [];
    const problems = new Map<string, Problem>();
    const leftovers: string[] = [];
    for (const [path, content] of files) {
      const occupant = occupants.get(path);
      if (occupant?.is === 'file' && occupant.text === content) {
        // The same string, not merely an equal one, compares at once the next time.
        (occupant as { text: string }).text = content;
        continue;
      }
      const obstacle = this.obstacleTo(path, occupants);
      if (obstacle !== undefined) problems.set(obstacle, this.inTheWay(obstacle, occupants.get(obstacle)));
      const previous = occupant?.is === 'file' ? occupant.text : undefined;
      changes.push({ action: occupant ? 'update' : 'create', path: join(folder, path), content, previous });
    }
    const written = new Set(changes.map(({ path }) => path.toLowerCase()));
    const others: [string, Occupant][] = [];
    for (const path of occupants.keys()) if (!files.has(path)) others.push([path, occupants.get(path) as Occupant]);
    const isOurs = outsideOtherOutputs(others.map(([path]) => path));
    for (const [path, occupant] of others) {
      if (isGenerated(path, occupant) && isOurs(path))
        changes.push({ action: 'delete', path: join(folder, path), content: undefined });
      else if (isTemporary(path) && isAbandoned(path)) leftovers.push(join(folder, path));
      // On many file systems, a name that differs only in case is the same file.
      else if (written.has(join(folder, path).toLowerCase())) problems.set(path, this.inTheWay(path, occupant));
    }
    changes.sort((left, right) => compareText(left.path, right.path));
    this.wanted = files;
    this.isBlocked = problems.size > 0;
    const kept = files.size - changes.filter(({ action }) => action !== 'delete').length;
    return { folder, changes, kept, leftovers, problems: [...problems.values()] };
  }

  /** The output folder itself may be reached through a link. */
  private rootOccupant(): Occupant | undefined {
    const stats = statOrNothing(this.destination.output);
    return stats && { is: stats.isDirectory() ? 'folder' : 'other' };
  }

  private seen(): Map<string, Occupant> {
    if (!this.occupants) {
      const { output } = this.destination;
      const root = this.rootOccupant();
      this.occupants = new Map(root ? [['', root]] : []);
      scanOutput(output, '', mayBeGenerated, this.occupants);
    }
    return this.occupants;
  }

  private obstacleTo(path: string, occupants: ReadonlyMap<string, Occupant>): string | undefined {
    const own = occupants.get(path);
    if (own) return isGenerated(path, own) ? undefined : path;
    return foldersAround(path).find((folder) => (occupants.get(folder)?.is ?? 'folder') !== 'folder');
  }

  private inTheWay(path: string, occupant: Occupant | undefined): Problem {
    const at = { label: relativePath(this.base, join(this.destination.output, path)) };
    if (occupant?.is === 'unreadable') return fatal(`Cannot read this part of the output: ${occupant.cause}.`, at);
    if (occupant?.is === 'file' && PREDECESSOR_HEADER.test(occupant.text)) {
      return fatal(
        'php-json-schema-model-generator wrote this class, and it is in the way of a generated file.',
        at,
        `Delete all of that generator's classes in ${relativePath(this.base, this.destination.output) || '.'}, then generate again.`,
      );
    }
    const hint = `Only files marked "${MARK}" are overwritten. Move it, or give the class another name or output.`;
    return fatal('This was not generated by modelwright, and is in the way of a generated file.', at, hint);
  }
}

function foldersAround(path: string): string[] {
  return ['', ...[...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index))];
}
