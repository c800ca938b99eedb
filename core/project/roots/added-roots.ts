import type { Root } from '../../api/roots.ts';
import { kindsOf } from '../../checks/analysis/inferred-constraints.ts';
import { ARRAY, OBJECT } from '../../ir/kinds.ts';
import { ReferenceAudit } from '../../schema/references/reference-audit.ts';
import type { Problem, Strictness } from '../../support/problem.ts';
import { diagnose } from '../../support/problem.ts';

function firstError(roots: readonly Root[], strictness: Strictness): Problem | undefined {
  const { faults, cycles } = new ReferenceAudit(roots.map(({ node }) => node));
  return [...cycles, ...faults].find((problem) => diagnose(problem, strictness).severity === 'error');
}

/** Without any, a target had no class in earlier releases, so the faults of its added roots fail no run that worked. */
export function hasReleasedRoots(roots: readonly Root[]): boolean {
  return roots.some(({ added }) => !added);
}

export function asAdvice(problem: Problem): Problem {
  return { ...problem, category: 'advice' };
}

/** A nested name is worth having only for what has a class or an enum. */
function isWorthAName({ added, node }: Root): boolean {
  return added !== 'nested' || (kindsOf(node) & (OBJECT | ARRAY)) !== 0 || node.keywords.enum !== undefined;
}

/** Leaves out the `added` roots that have a fault, so that a schema which nothing needs fails no run. */
export function withoutFaultyAdditions<R extends Root>(
  roots: readonly R[],
  strictness: Strictness,
  problems: Problem[],
): R[] {
  const mayHaveError =
    hasReleasedRoots(roots) &&
    firstError(
      roots.filter(({ added }) => added),
      strictness,
    ) !== undefined;
  return roots.filter((root) => {
    const error = root.added && mayHaveError ? firstError([root], strictness) : undefined;
    if (error && root.added === 'short')
      problems.push({
        category: 'advice',
        message: `This schema gets no class of its own. ${error.message}`,
        at: root.node,
      });
    return !error && isWorthAName(root);
  });
}
