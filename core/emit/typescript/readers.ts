import { ANY, ARRAY, covers, OBJECT } from '../../ir/kinds.ts';
import type { Shape } from '../../model/types/shapes.ts';
import type { TypeCase } from '../../model/types/value-type.ts';
import { innerTypes, type ValueType } from '../../model/types/value-type.ts';
import { isNamed } from '../../schema/graph/edges.ts';
import { isOpaque, transformerOf } from '../../schema/keywords/filters.ts';
import type { ChoiceSyntax } from '../shape-choice.ts';
import { readerElsewhere, readVariants } from '../shape-choice.ts';
import { type Code, code, uses } from '../syntax/code.ts';
import { type Condition, comparison } from '../syntax/expression.ts';
import { conditionFor, kindCondition } from '../validation/conditions.ts';
import type { Subject } from '../validation/syntax.ts';
import { changesValue, decoded } from './codecs.ts';
import { hasTags, INDEX, KEY, select } from './conditions.ts';
import type { ModuleScope } from './module-scope.ts';
import { readsAsIs } from './types.ts';

const VALUE = code`value`;

/** An arrow function, with the second parameter only if the body uses it. */
export function arrow(second: Code, body: Code): Code {
  return code`(value${uses(body, second) && code`, ${second}`}) => ${body}`;
}

function readShape(shape: Shape, value: Code, scope: ModuleScope): Code {
  if (shape.is === 'class') return code`${scope.runtime('hydrate')}(${scope.exportOf(shape.node, '%')}, ${value})`;
  const inner = innerTypes(shape);
  if (inner.every(readsAsIs)) return value;
  const write = (name: Code): Code => {
    const reads = inner.map((type) => read(type, VALUE, shape.is === 'map' ? KEY : undefined, scope));
    const arms = reads.slice(0, -1).map((part, index) => [comparison(INDEX.value, '===', index), part] as const);
    const each = select(arms, reads.at(-1) ?? VALUE);
    const all =
      shape.is === 'map'
        ? code`${scope.runtime('mapMembers')}(data as ${scope.runtimeType('JsonObject')}, ${arrow(KEY.value, each)})`
        : code`(data as readonly unknown[]).map(${arrow(INDEX.value, each)})`;
    return code`
      function ${name}(data: unknown): unknown {
          return ${all};
      }`;
  };
  const node = inner.find((type) => type.node)?.node;
  return code`${scope.helper('to', shape, () => `${(node && scope.label(node)) || 'Member'}s`, write)}(${value})`;
}

/** Whether a schema's module has a `read…` function. */
export function hasReader(type: ValueType): boolean {
  const shapes = [...type.lists, ...type.objects];
  return (
    type.node !== undefined &&
    isNamed(type.node) &&
    !readsAsIs(type) &&
    (shapes.length > 1 || shapes.some(({ shape }) => shape.is !== 'class'))
  );
}

function choices(scope: ModuleScope): ChoiceSyntax {
  return {
    select,
    selectByTag: (key, cases, arms, otherwise, subject) =>
      select(
        [...cases.map(([tags, value]) => [hasTags(key, tags, subject, scope), value()] as const), ...arms()],
        otherwise(),
      ),
  };
}

/** The expression that turns a valid value into what its getter gives. */
export function read(type: ValueType, given: Code, place: Subject | undefined, scope: ModuleScope): Code {
  const { conversions } = type;
  if (readsAsIs(type)) return given;
  if (type.byCase) {
    const { asks, cases } = type.byCase;
    const subject = asks === 'value' || !place ? { value: given, known: ANY } : place;
    const readAs = (own: TypeCase | undefined): Code => (own ? read(own.type, given, undefined, scope) : given);
    const arms = cases.slice(0, -1).map((own) => [conditionFor(own.when, subject, scope), readAs(own)] as const);
    return select(arms, readAs(cases.at(-1)));
  }
  const reader = readerElsewhere(type, scope);
  if (reader && hasReader(type)) return code`${scope.exportOf(reader, 'read%')}(${given})`;
  const filtering = conversions.codecs.find((codec) => codec.is === 'filters');
  const isFiltered = filtering !== undefined;
  const value = isFiltered ? code`filtered` : given;
  const arms: [Condition, Code][] = [];
  const isOf = (kind: number): Condition => kindCondition(kind, { value, known: isFiltered ? ANY : type.kinds }, scope);
  for (const [kind, variants] of [
    [OBJECT, type.objects],
    [ARRAY, type.lists],
  ] as const) {
    if (variants.length === 0 || conversions.replaced & kind) continue;
    const subject = { value, known: kind, place };
    const reading = readVariants(variants, subject, (shape) => readShape(shape, value, scope), choices(scope), scope);
    if (type.kinds === kind && !isFiltered) return reading;
    if (reading !== value) arms.push([isOf(kind), reading]);
  }
  for (const codec of conversions.codecs.filter((each) => each !== filtering && changesValue(each))) {
    const isTaken = kindCondition(codec.takes, { value, known: ANY }, scope);
    arms.push([isTaken, decoded(codec, value, covers(conversions.replaced, codec.takes), scope)]);
  }
  if (!filtering) return select(arms, value);
  const filtered = decoded(filtering, given, true, scope);
  if (arms.length === 0) return filtered;
  const reading = code`((filtered) => ${select(arms, value)})(${filtered})`;
  const transformer = transformerOf(filtering.filters);
  if (!transformer || !isOpaque(transformer)) return reading;
  return select([[kindCondition(transformer.accepts, { value: given, known: type.kinds }, scope), filtered]], reading);
}
