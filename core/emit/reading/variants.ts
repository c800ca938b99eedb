import type { Decision } from '../../checks/dispatch/decision-tree.ts';
import { decide } from '../../checks/dispatch/decision-tree.ts';
import type { Tag } from '../../ir/tag-sets.ts';
import type { Shape, Variant } from '../../model/types/shapes.ts';
import { isSameShape } from '../../model/types/shapes.ts';
import { sole } from '../../support/collections.ts';
import type { FileScope } from '../file-scope.ts';
import type { Code } from '../syntax/code.ts';
import type { Condition } from '../syntax/expression.ts';
import { conditionFor } from '../validation/conditions.ts';
import type { Subject } from '../validation/syntax.ts';

/** How a language spells a choice between expressions. */
export interface ChoiceSyntax {
  /** The value of the first arm that holds. */
  select(arms: readonly (readonly [Condition, Code])[], otherwise: Code): Code;
  /** The same, after arms that go by the tag of an object. `arms` is asked for where the language prints it. */
  selectByTag(
    key: string,
    cases: readonly (readonly [readonly Tag[], () => Code])[],
    arms: () => [Condition, Code][],
    otherwise: () => Code,
    subject: Subject,
  ): Code;
}

/** The expression that reads a valid object or list as the first of its variants that holds. */
export function readVariants(
  variants: readonly Variant[],
  subject: Subject,
  readAs: (shape: Shape) => Code,
  syntax: ChoiceSyntax,
  scope: FileScope,
): Code {
  const only = sole(variants);
  if (only) return readAs(only.shape);
  const toCode = ({ byTag, arms, otherwise }: Decision<Shape>): Code => {
    const asked = (): [Condition, Code][] =>
      arms.map(({ when, result }) => [conditionFor(when, subject, scope), toCode(result)]);
    if (!byTag) return syntax.select(asked(), readAs(otherwise));
    const cases = byTag.cases.map(({ tags, result }) => [tags, () => readAs(result)] as const);
    return syntax.selectByTag(byTag.key, cases, asked, () => readAs(otherwise), subject);
  };
  return toCode(
    decide<Shape>(
      variants.map(({ when, shape }) => ({ when, result: shape })),
      isSameShape,
    ),
  );
}
