import type { Kinds } from '../../ir/kinds.ts';
import { ANY, ARRAY, NONE, OBJECT } from '../../ir/kinds.ts';
import type { Codec } from '../../model/types/codecs.ts';
import type { Shape } from '../../model/types/shapes.ts';
import type { FilterCases, ValueType } from '../../model/types/value-type.ts';
import { isNamed } from '../../schema/graph/edges.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import type { FileScope } from '../file-scope.ts';
import type { Code } from '../syntax/code.ts';
import { isSameCode } from '../syntax/code.ts';
import type { Condition } from '../syntax/expression.ts';
import { conditionFor, kindCondition } from '../validation/conditions.ts';
import type { Subject } from '../validation/syntax.ts';
import type { ChoiceSyntax } from './variants.ts';
import { readVariants } from './variants.ts';

/** A valid value that is to become what its getter gives. */
export interface Reading {
  readonly value: Code;
  /** What the value can be here, if that is not what its type says. */
  readonly known?: Kinds;
  /** Where the value stands: its key, or its object. */
  readonly context?: Subject | undefined;
}

export type Arm = readonly [when: Condition, result: Code];

/** How a language spells each way to read a value. Which of them a type takes, and in what order, is decided for all. */
export interface ReadSyntax<Own extends Reading> extends ChoiceSyntax {
  /** Present if nothing about the type makes a difference. */
  plainly(type: ValueType, reading: Own): Code | undefined;
  /** For a value that is known to be of the type by the case that it has met. */
  asCase(type: ValueType, value: Code): Code;
  filtered(codec: Codec & { is: 'filters' }, type: ValueType, reading: Own): Code;
  /** The call of the reader in the file of a named schema, if that has one. */
  elsewhere(node: SchemaNode, type: ValueType, reading: Own): Code | undefined;
  shape(shape: Shape, type: ValueType, reading: Own): Code;
  /** The arms for the enums and dates among these kinds, and the kinds that they leave. */
  converted(type: ValueType, known: Kinds, reading: Own): [readonly Arm[], Kinds];
  unconverted(type: ValueType, known: Kinds, reading: Own): Code;
}

/** The named schema whose own file reads values of the type, if that is not this file. */
function readerElsewhere({ node }: ValueType, scope: FileScope): SchemaNode | undefined {
  return node && node !== scope.declaration.id && isNamed(node) && scope.hasOwnFile({ node, isReferenced: true })
    ? node
    : undefined;
}

function readByCase<Own extends Reading>(
  { asks, cases }: FilterCases,
  { value, context }: Own,
  syntax: ReadSyntax<Own>,
  scope: FileScope,
): Code {
  const subject = asks === 'value' || !context ? { value, known: ANY, label: '' } : context;
  const arms = cases
    .slice(0, -1)
    .map(({ when, type }): Arm => [conditionFor(when, subject, scope), syntax.asCase(type, value)]);
  const last = cases.at(-1);
  return syntax.select(arms, last ? syntax.asCase(last.type, value) : value);
}

/** Objects, then lists, then scalars. The last kind that is left needs no test. */
function readByKind<Own extends Reading>(
  type: ValueType,
  reading: Own,
  syntax: ReadSyntax<Own>,
  scope: FileScope,
): Code {
  const { value, context, known = type.kinds } = reading;
  const arms: Arm[] = [];
  let rest = known;
  for (const [kind, variants] of [
    [OBJECT, type.objects],
    [ARRAY, type.lists],
  ] as const) {
    if (!(known & kind) || variants.length === 0) continue;
    const subject = { value, known: kind, label: type.node ? scope.label(type.node) : '', place: context };
    const result = readVariants(variants, subject, (shape) => syntax.shape(shape, type, reading), syntax, scope);
    if (isSameCode(result, value)) continue;
    if (rest === kind) return syntax.select(arms, result);
    arms.push([kindCondition(kind, { value, known: rest }, scope), result]);
    rest &= ~kind;
  }
  const [converted, left] = syntax.converted(type, rest, reading);
  arms.push(...converted);
  const last = left === NONE ? (arms.pop()?.[1] ?? value) : syntax.unconverted(type, left, reading);
  return syntax.select(arms, last);
}

/** The expression that turns a valid decoded value into what its getter gives. */
export function readValue<Own extends Reading>(
  type: ValueType,
  reading: Own,
  syntax: ReadSyntax<Own>,
  scope: FileScope,
): Code {
  const plain = syntax.plainly(type, reading);
  if (plain) return plain;
  if (type.byCase) return readByCase(type.byCase, reading, syntax, scope);
  const filtering = type.conversions.codecs.find((codec) => codec.is === 'filters');
  if (filtering) return syntax.filtered(filtering, type, reading);
  const owner = readerElsewhere(type, scope);
  return (owner && syntax.elsewhere(owner, type, reading)) ?? readByKind(type, reading, syntax, scope);
}
