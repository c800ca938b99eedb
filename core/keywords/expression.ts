import type { Language } from '../config/types.ts';
import type { Code } from '../emit/syntax/code.ts';
import type { Expression, ExpressionTools } from '../ir/plan.ts';
import type { RuntimeMethod } from '../runtime/php-api.ts';
import type { RuntimeFunction } from '../runtime/typescript-api.ts';

interface RuntimeNames {
  php: RuntimeMethod;
  typescript: RuntimeFunction;
}

/** A predicate that a keyword spells out by itself. Its code must bind as tightly as a call: put an operator in parentheses. */
export function expression(
  holds: Expression['holds'],
  print: { readonly [Name in Language]: (tools: ExpressionTools<RuntimeNames[Name]>) => Code },
): Expression {
  return { is: 'expression', holds, print };
}
