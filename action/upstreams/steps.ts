import { context } from '@actions/github';
import { parseRecord, type Revision, recordPath, relativePath } from '../../core/index.ts';
import type { Git } from '../git/git.ts';
import type { RegeneratedTree } from '../git/tree-builder.ts';
import type { Inputs } from '../io/inputs.ts';
import { compareLink } from './compare-link.ts';
import { selectedUpstreams } from './update.ts';

/** How a pull request moves the copy of an upstream. */
export interface UpstreamStep {
  readonly name: string;
  /** Absent if the base has no copy. */
  readonly from: Revision | undefined;
  readonly to: Revision;
  readonly link: string | undefined;
}

/** The records of the base count, and not those of the checkout, which may be older. */
export async function upstreamSteps(
  git: Git,
  inputs: Inputs,
  baseTip: string,
  { tree, generation, added }: RegeneratedTree,
): Promise<UpstreamStep[]> {
  const steps: UpstreamStep[] = [];
  for (const upstream of selectedUpstreams(generation.project.config, inputs)) {
    const { name, origin } = upstream;
    const path = relativePath(generation.root, recordPath(upstream));
    if (!added.includes(path)) continue;
    const from = parseRecord((await git.attempt(['cat-file', 'blob', `${baseTip}:${path}`])).stdout);
    const to = parseRecord((await git.attempt(['cat-file', 'blob', `${tree}:${path}`])).stdout);
    if (!to) continue;
    const isComparable = 'git' in origin && from?.commit && to.commit && from.commit !== to.commit;
    const link = isComparable ? compareLink(origin.git, from.commit, to.commit, context.serverUrl) : undefined;
    steps.push({ name, from, to, link });
  }
  return steps;
}
