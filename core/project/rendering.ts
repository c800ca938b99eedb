import type { LockSection } from '../changes/lock-format.ts';
import { aliasSection, LOCK_FILE, lockText, settingsOf } from '../changes/lock-format.ts';
import type { Emitter, Files, Placement } from '../emit/emitter.ts';
import { ATTRIBUTES_FILE, gitAttributes } from '../emit/git-attributes.ts';
import type { Summary } from '../model/declarations/declaration.ts';
import type { DeclarationId } from '../model/declarations/ids.ts';
import { originOf } from '../model/declarations/ids.ts';
import type { ClassPath } from '../model/naming/class-names.ts';
import { compareText } from '../support/collections.ts';
import type { Job } from './jobs.ts';
import type { Imports } from './sharing/imports.ts';

export type Homes = Omit<Placement, 'path' | 'formerPath' | 'pointer' | 'references'>;

/** Where the classes that a target's code names are. */
export interface Names {
  readonly pathOf: (id: DeclarationId) => ClassPath | undefined;
  readonly formerPathOf: (summary: Summary) => ClassPath | undefined;
  readonly imports: Imports;
}
type Rendered = NonNullable<Job['rendered']>;

/** The files of a target's classes, with its runtime and its lock file. */
export class Rendering {
  readonly files: Files = new Map();
  readonly models: number;
  private readonly homes: Homes;
  private readonly names: Names;
  /** How many classes use each part of the runtime. */
  private readonly support = new Map<string, number>();
  private readonly lockSections: LockSection[];
  private readonly positions: ReadonlyMap<ClassPath, number>;

  constructor(
    jobs: readonly Job[],
    names: Names,
    emitter: Emitter,
    homes: Homes,
    otherSections: readonly LockSection[],
    onClass: () => void,
  ) {
    this.homes = homes;
    this.names = names;
    this.models = jobs.filter(({ summary }) => summary.isRoot || summary.kind === 'model').length;
    const classes = jobs.map((job) => {
      onClass();
      return { summary: job.summary, ...this.add(job) };
    });
    const support = new Set(this.support.keys());
    const aliases = classes.flatMap(({ summary, path }) => {
      const former = names.formerPathOf(summary);
      return former === undefined ? [] : { summary, path: former, lockSection: aliasSection(former, path) };
    });
    classes.push(...aliases);
    for (const [file, text] of emitter.assemble({ ...homes, support, classes })) this.files.set(file, text);
    const runtime = `${emitter.naming(homes.destination.options).runtimeFolder}/`;
    const folded = [LOCK_FILE, ...[...this.files.keys()].filter((file) => file.startsWith(runtime))];
    this.files.set(ATTRIBUTES_FILE, gitAttributes(folded));
    classes.sort((left, right) => compareText(left.path, right.path));
    this.positions = new Map(classes.map(({ path }, index) => [path, index]));
    this.lockSections = [...classes.map(({ lockSection }) => lockSection), ...otherSections];
    this.writeLock();
  }

  /** Puts new jobs in the place of old ones. It gives up, and is of no further use, if any other file would change. */
  replace(changes: readonly { readonly before: Job; readonly value: Job }[]): boolean {
    const parts = this.support.size;
    for (const { before, value } of changes) {
      if (before.summary.kind !== value.summary.kind) return false;
      const { path, lockSection } = this.add(value);
      this.count(before, -1);
      this.lockSections[this.positions.get(path) ?? this.lockSections.length] = lockSection;
    }
    if (changes.length > 0) this.writeLock();
    return this.support.size === parts && ![...this.support.values()].includes(0);
  }

  private add(job: Job): { path: ClassPath; lockSection: LockSection } {
    const { names, files, lockSection } = this.render(job);
    for (const [file, text] of files) this.files.set(file, text);
    this.count(job, 1);
    return { path: names[0] ?? '', lockSection };
  }

  private count({ template }: Job, step: number): void {
    for (const name of template.support) this.support.set(name, (this.support.get(name) ?? 0) + step);
  }

  private render(job: Job): Rendered {
    const { summary, template } = job;
    const { pathOf, formerPathOf, imports } = this.names;
    const { destination } = this.homes;
    const path = pathOf(summary.id) ?? '';
    const formerPath = formerPathOf(summary);
    const references = template.references.map(
      (id) => imports.at(id) ?? { path: pathOf(id) ?? '', target: destination },
    );
    const names = [
      path,
      formerPath ?? '',
      destination.name,
      ...references.flatMap((other) => [other.target.name, other.path]),
    ];
    if (job.rendered?.names.every((name, index) => name === names[index])) return job.rendered;
    const used = new Set([summary.id, ...template.references]);
    const lockSection = job.surface((id) => (used.has(id) ? (pathOf(id) ?? imports.lockNameOf(id)) : undefined));
    job.rendered = {
      names,
      files: template.render({ ...this.homes, path, formerPath, pointer: originOf(summary.id).pointer, references }),
      lockSection,
    };
    return job.rendered;
  }

  private writeLock(): void {
    this.files.set(LOCK_FILE, lockText(settingsOf(this.homes.destination, this.homes.runtime), this.lockSections));
  }
}
