import { ANY, covers } from '../../ir/kinds.ts';
import type { Codec } from '../../model/types/codecs.ts';
import type { Shape } from '../../model/types/shapes.ts';
import { innerTypes, unconverted, type ValueType } from '../../model/types/value-type.ts';
import { isNamed } from '../../schema/graph/edges.ts';
import { isOpaque, transformerOf } from '../../schema/keywords/filters.ts';
import type { Arm, Reading, ReadSyntax } from '../reading/read.ts';
import { readValue } from '../reading/read.ts';
import { type Code, code, uses } from '../syntax/code.ts';
import { comparison } from '../syntax/expression.ts';
import { kindCondition } from '../validation/conditions.ts';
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

function readFiltered(
  codec: Codec & { is: 'filters' },
  type: ValueType,
  { value, context }: Reading,
  scope: ModuleScope,
): Code {
  const filtered = decoded(codec, value, true, scope);
  const result = code`filtered`;
  const rest = readValue(unconverted(type), { value: result, known: ANY, context }, typescriptSyntax(scope), scope);
  if (rest === result) return filtered;
  const reading = code`((filtered) => ${rest})(${filtered})`;
  const transformer = transformerOf(codec.filters);
  if (!transformer || !isOpaque(transformer)) return reading;
  return select([[kindCondition(transformer.accepts, { value, known: type.kinds }, scope), filtered]], reading);
}

function typescriptSyntax(scope: ModuleScope): ReadSyntax<Reading> {
  return {
    select,
    selectByTag: (key, cases, arms, otherwise, subject) =>
      select(
        [...cases.map(([tags, value]) => [hasTags(key, tags, subject, scope), value()] as const), ...arms()],
        otherwise(),
      ),
    plainly: (type, { value }) => (readsAsIs(type) ? value : undefined),
    asCase: (type, value) => read(type, value, undefined, scope),
    filtered: (codec, type, reading) => readFiltered(codec, type, reading, scope),
    elsewhere: (node, type, { value }) =>
      hasReader(type) ? code`${scope.exportOf(node, 'read%')}(${value})` : undefined,
    shape: (shape, _, { value }) => readShape(shape, value, scope),
    converted({ conversions }, known, { value }) {
      // The test also tells the compiler what the codec gets.
      const arms = conversions.codecs.filter(changesValue).map((codec): Arm => {
        const isTaken = kindCondition(codec.takes, { value, known: ANY }, scope);
        return [isTaken, decoded(codec, value, covers(conversions.replaced, codec.takes), scope)];
      });
      return [arms, known];
    },
    unconverted: (_type, _known, { value }) => value,
  };
}

export function read(type: ValueType, value: Code, context: Subject | undefined, scope: ModuleScope): Code {
  return readValue(type, { value, context }, typescriptSyntax(scope), scope);
}
