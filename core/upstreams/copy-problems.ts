import { join } from 'node:path';
import type { Config, Target, Upstream } from '../config/types.ts';
import { sourceFolders } from '../source/discovery.ts';
import { describeOrigin, digestOf, RECORD_FILE, textAt } from '../source/upstreams/record.ts';
import { isInside, relativePath } from '../support/paths.ts';
import { fatal, type Problem } from '../support/problem.ts';

export function recordProblem({ name, into, record, placeOf }: Upstream, configFolder: string): Problem | undefined {
  if (record === 'missing')
    return fatal(
      `The upstream "${name}" has not been fetched.`,
      placeOf(),
      `Run "modelwright update ${name}", and commit ${relativePath(configFolder, into)} with its ${RECORD_FILE}.`,
    );
  if (record !== 'damaged') return undefined;
  return fatal(
    `The record of the upstream "${name}" is damaged, or a later version of modelwright wrote it.`,
    { label: relativePath(configFolder, join(into, RECORD_FILE)) },
    `After a merge conflict, take the whole folder from one side. Or delete the folder, and run "modelwright update ${name}".`,
  );
}

/** The upstreams among the sources of these targets, or among the files that were looked for. */
export function upstreamsUsedBy(config: Config, targets: readonly Target[], inputs: readonly string[]): Upstream[] {
  const isAmongSources = (into: string): boolean =>
    targets
      .flatMap((target) => sourceFolders(config, target))
      .some(({ folder, isSearched }) => isInside(folder, into) || (isSearched && isInside(into, folder)));
  return config.upstreams.filter(({ into }) => isAmongSources(into) || inputs.some((path) => isInside(path, into)));
}

/**
 * The problems of a target. Where it needs an upstream that has no record, that is the cause of the others, and takes their
 * place. `inputs` has the files that any target has looked for, so they count only for one that has failed.
 */
export function blamingUpstreams(
  config: Config,
  target: Target,
  problems: readonly Problem[],
  inputs: () => readonly string[],
): readonly Problem[] {
  if (config.upstreams.every(({ record }) => typeof record !== 'string')) return problems;
  const hasFailed = problems.some(({ category }) => category === 'fatal');
  const used = upstreamsUsedBy(config, [target], hasFailed ? inputs() : []);
  const causes = used.flatMap((upstream) => recordProblem(upstream, config.folder) ?? []);
  return causes.length > 0 ? causes : problems;
}

/** Where a copy is not what `update` wrote for this config. It asks no server. */
export function copyProblems(upstream: Upstream, configFolder: string): Problem[] {
  const { name, into, origin, record, placeOf } = upstream;
  const command = `"modelwright update ${name}"`;
  if (typeof record === 'string') return [recordProblem(upstream, configFolder) ?? []].flat();
  if (record.origin !== describeOrigin(origin))
    return [
      fatal(`The copy of the upstream "${name}" is still that of ${record.origin}.`, placeOf(), `Run ${command}.`),
    ];
  return [...record.files].flatMap(([path, { digest }]) => {
    const text = textAt(join(into, path));
    const at = { label: relativePath(configFolder, join(into, path)) };
    if (text === undefined)
      return fatal(`This file of the upstream "${name}" is missing or unreadable.`, at, `${command} restores it.`);
    if (digestOf(text) === digest) return [];
    return fatal(
      `This copy from the upstream "${name}" was edited by hand, or by a formatter.`,
      at,
      `${command} undoes that. To mend what an upstream sends, list a file under the target's "overlays".`,
    );
  });
}
