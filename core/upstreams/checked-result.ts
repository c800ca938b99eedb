import type { Project } from '../project/project.ts';
import type { Result } from '../project/result.ts';
import { uniqueBy } from '../support/collections.ts';
import { diagnose } from '../support/problem.ts';
import { copyProblems, upstreamsUsedBy } from './copy-problems.ts';

/** The result of `check`, which also fails for a copy that is not its upstream's. Under `only`, for those in use. */
export function withCopiesChecked({ config, inputs }: Project, result: Result): Result {
  const targets = config.targets.filter(({ name }) => result.targets.some((target) => target.name === name));
  const isWhole = targets.length === config.targets.length;
  const upstreams = isWhole ? config.upstreams : upstreamsUsedBy(config, targets, inputs);
  const errors = upstreams.flatMap((upstream) => copyProblems(upstream, config.folder)).map((each) => diagnose(each));
  if (errors.length === 0) return result;
  const diagnostics = uniqueBy([...result.diagnostics, ...errors], (diagnostic) => JSON.stringify(diagnostic));
  return { ...result, ok: false, diagnostics };
}
