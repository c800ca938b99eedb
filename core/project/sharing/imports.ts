import type { LockSection } from '../../changes/lock-format.ts';
import { internalSection } from '../../changes/lock-format.ts';
import type { Target } from '../../config/types.ts';
import type { Address } from '../../emit/emitter.ts';
import type { DeclarationId } from '../../model/declarations/ids.ts';
import { compareText, isDefined, reachable } from '../../support/collections.ts';
import { relativePath } from '../../support/paths.ts';
import type { Job } from '../jobs.ts';

/** A class that a target has generated. */
export interface Export extends Address {
  readonly job: Job;
}

export interface Exporter {
  exportOf(id: DeclarationId): Export | undefined;
}

/** The classes that a target takes from the targets that it uses. What those lack, such as a patch, it generates itself. */
export class Imports {
  private readonly target: Target;
  private readonly used: readonly Exporter[];

  constructor(target: Target, used: readonly Exporter[]) {
    this.target = target;
    this.used = used;
  }

  at(id: DeclarationId): Export | undefined {
    return this.used.map((exporter) => exporter.exportOf(id)).find(isDefined);
  }

  /** What the lock file of the importing target calls the class: where the code finds it. */
  lockNameOf(id: DeclarationId): string | undefined {
    const found = this.at(id);
    if (!found) return undefined;
    const { namespace, output, options } = found.target;
    const home =
      options.language === 'php'
        ? `/${namespace.replaceAll('\\', '/')}`
        : `./${relativePath(this.target.output, output)}`.replace('./../', '../');
    return `${home.replace(/[\s<>|,?"\\]/g, '_')}/${found.path}`;
  }

  /** The lines of the imported classes that these ids are or reach, so that the report sees what a change there does here. */
  lockSections(ids: readonly DeclarationId[]): LockSection[] {
    const jobsOf = (list: readonly DeclarationId[]): Job[] => list.flatMap((id) => this.at(id)?.job ?? []);
    return reachable(jobsOf(this.used.length > 0 ? ids : []), ({ template }) => jobsOf(template.references))
      .map((job) => job.surface((id) => this.lockNameOf(id)))
      .map(({ name, body }) => internalSection(name, body))
      .sort((left, right) => compareText(left.name, right.name));
  }
}
