import { FRACTION, INTEGER, type Kinds, NUMBER } from '../../../ir/kinds.ts';
import type { CheckedEntries, CheckedValue } from '../../../model/one-pass/checked-value.ts';
import { checkedValue, runsUserCode } from '../../../model/one-pass/checked-value.ts';
import { filtersOf } from '../../../model/types/codecs.ts';
import {
  type ListShape,
  type MapShape,
  OPEN_LIST,
  OPEN_MAP,
  type Shape,
  type Variant,
} from '../../../model/types/shapes.ts';
import { innerTypes, typeOf, typeOfMembers, UNKNOWN, type ValueType } from '../../../model/types/value-type.ts';
import type { Reading, ReadSyntax } from '../../reading/read.ts';
import { readValue } from '../../reading/read.ts';
import { type Code, code, isSameCode, lines, type Piece } from '../../syntax/code.ts';
import { docBlock } from '../../syntax/comments.ts';
import { atom, ifThen, THEN } from '../../syntax/expression.ts';
import type { ClassScope } from '../class-scope.ts';
import { forEach, select } from '../syntax/control-flow.ts';
import { isMixed, literalsOf, rawType, readsAsIs, shapeType } from '../types/doc-types.ts';
import { matchTag } from '../validation/conditions.ts';
import { KEY, MEMBER_KEY } from '../validation/subject.ts';
import { convertScalars, readFiltered } from './conversions.ts';
import { ANY_DATA, readInMethod, readMember } from './members.ts';
import { readsNumbersStrictly, TRUST } from './one-pass.ts';

export interface PhpReading extends Reading {
  /** The value is the whole of the class's own schema, and makes an instance of the called class. */
  readonly isWhole?: boolean;
  /** A word for the methods that read it, if its type has none. */
  readonly label?: string;
  /** Present if it is checked while it is read. */
  readonly checked?: CheckedValue | undefined;
}

export function declareRaw(type: ValueType, name: Code, scope: ClassScope): Piece {
  return !isMixed(type) && type.kinds !== 0 && code`/** @var ${rawType(type, scope)} ${name} */`;
}

function readerMethod(name: Code, shape: ListShape | MapShape, body: Code, scope: ClassScope, more?: Code): Code {
  const isList = shape.is === 'list';
  return code`
    ${docBlock(lines([isList && code`@param list<mixed> $items`, code`@return ${shapeType(shape, scope)}`]))}
    private static function ${name}(${isList ? code`array $items` : code`\stdClass $object`}${more}): array
    {
        ${body}
    }`;
}

function listBody(shape: ListShape, scope: ClassScope): Code {
  const item = code`$item`;
  const assign = (target: Code, type: ValueType): Code =>
    lines([declareRaw(type, item, scope), code`${target} = ${read(type, { value: item }, scope)};`]);
  const asDeclared = code`
    /** @var ${shapeType(shape, scope)} */
    return $items;`;
  if (readsAsIs(shape)) return asDeclared;
  if (shape.prefix.length === 0) {
    return code`
      $list = [];
      ${forEach(code`$items`, undefined, item, assign(code`$list[]`, typeOf(shape.rest)))}

      return $list;`;
  }
  const arms = [...shape.prefix, shape.rest].map((node, index) => {
    const isRest = index === shape.prefix.length;
    const type = typeOf(node);
    const changes = type.kinds !== 0 && !isSameCode(read(type, { value: item }, scope), item);
    return (
      changes &&
      ifThen(atom(code`$index ${isRest ? code`>=` : code`===`} ${index}`), assign(code`$items[$index]`, type))
    );
  });
  return code`
    ${forEach(code`$items`, code`$index`, item, lines(arms))}

    ${asDeclared}`;
}

function mapBody(shape: MapShape, scope: ClassScope): Code {
  const type = typeOfMembers(shape.cases);
  const value = read(type, { value: code`$member`, context: MEMBER_KEY }, scope);
  if (isSameCode(value, code`$member`) || type.kinds === 0) {
    return code`
      /** @var ${shapeType(shape, scope)} */
      return (array) $object;`;
  }
  return code`
    $map = [];
    ${forEach(code`(array) $object`, code`$key`, code`$member`, lines([declareRaw(type, code`$member`, scope), code`$map[$key] = ${value};`]))}

    return $map;`;
}

/** The method that checks the entries of a list or a map while it reads them. */
function checkingReader({ shape, schemas }: CheckedEntries, label: () => string, scope: ClassScope): Code {
  const [type = UNKNOWN] = innerTypes(shape);
  const write = (name: Code): Code => {
    const value = code`$value`;
    const reading = readMember(
      type,
      { value, checked: checkedValue(schemas, type) },
      { isTyped: false, takesNull: false },
      scope,
    );
    const [source, key] = shape.is === 'list' ? [code`$items`] : [code`(array) $object`, KEY.value];
    const body = code`
      $entries = [];
      ${forEach(source, key, value, lines([ANY_DATA, code`$entries[${key}] = ${reading};`]))}

      return $entries;`;
    return readerMethod(name, shape, body, scope, code`, bool ${TRUST}`);
  };
  return scope.helper(
    'read',
    JSON.stringify([shape.is, type.node?.id, ...schemas.map(({ node }) => node.id)]),
    label,
    write,
  );
}

function readShape(shape: Shape, type: ValueType, { value, isWhole, checked }: PhpReading, scope: ClassScope): Code {
  const checker = shape.is === 'list' ? checked?.list : checked?.object;
  if (shape.is === 'class') {
    if (isWhole && shape.node === scope.declaration.id) return code`self::fromData(${value})`;
    const model = scope.classOf(shape.node);
    return runsUserCode(shape.node)
      ? code`${model}::hydrate(${value})`
      : code`${model}::hydrateInOnePass(${value}${checker && code`, ${TRUST}`})`;
  }
  if (shape === OPEN_MAP || shape === OPEN_LIST)
    return code`${scope.runtimeMethod(checked ? 'Model\\OnePass::plainArray' : 'Data\\Json::plainArray')}(${value})`;
  const inner =
    shape.is === 'list' ? (shape.prefix[0] ?? shape.rest) : shape.cases.find(({ schema }) => schema)?.schema;
  const label = (): string => (type.node && scope.label(type.node)) || (inner && `${scope.label(inner)}s`) || 'Members';
  if (typeof checker === 'object') return code`${checkingReader(checker, label, scope)}(${value}, ${TRUST})`;
  const write = (name: Code): Code =>
    readerMethod(name, shape, shape.is === 'list' ? listBody(shape, scope) : mapBody(shape, scope), scope);
  return code`${scope.helper('read', shape, label, write)}(${value})`;
}

/** Whether reading the type takes more than one plain expression. */
export function needsReader(type: ValueType): boolean {
  const { lists, objects } = type;
  if (isMixed(type)) return false;
  const needsLoop = ({ shape }: Variant): boolean =>
    shape.is !== 'class' && shape !== OPEN_MAP && shape !== OPEN_LIST && !readsAsIs(shape);
  return lists.length > 1 || objects.length > 1 || [...lists, ...objects].some(needsLoop);
}

function readScalar(type: ValueType, known: Kinds, { value, checked }: PhpReading, scope: ClassScope): Code {
  if (!(known & NUMBER) || (type.keepsNumbers && !type.isWide)) return value;
  if (checked && readsNumbersStrictly(type)) {
    const strictly = code`${scope.runtimeMethod(known & FRACTION ? 'Model\\OnePass::float' : 'Model\\OnePass::integer')}(${value})`;
    if (known === NUMBER || known === FRACTION) return strictly;
    return code`\is_float(${value})${(known & FRACTION) !== 0 && code` || \is_int(${value})`} ${THEN} ${strictly} : ${value}`;
  }
  if (known & FRACTION)
    return known & ~NUMBER ? code`\is_int(${value}) ${THEN} (float) ${value} : ${value}` : code`(float) ${value}`;
  if (!type.isWide && literalsOf(type, INTEGER))
    return code`${scope.runtimeMethod('Data\\Number::asListed')}(${value})`;
  return code`\is_float(${value}) ${THEN} ${scope.runtimeMethod(type.isWide ? 'Data\\Number::narrow' : 'Data\\Number::toInt')}(${value}) : ${value}`;
}

function phpSyntax(scope: ClassScope): ReadSyntax<PhpReading> {
  return {
    select,
    selectByTag(key, cases, arms, otherwise, subject) {
      const rest = select(arms(), otherwise());
      return matchTag(
        key,
        cases.map(([tags, value]) => [tags, value()]),
        rest,
        subject,
        scope,
      );
    },
    plainly(type, { value, checked }) {
      if (!isMixed(type)) return undefined;
      return checked
        ? code`\is_string(${value}) ${THEN} ${value} : ${scope.runtimeMethod('Model\\OnePass::plain')}(${value})`
        : code`\is_scalar(${value}) ${THEN} ${value} : ${scope.runtimeMethod('Data\\Json::plain')}(${value})`;
    },
    asCase: (type, value) => (takesAnyValue(type) ? read : readInMethod)(type, { value }, scope),
    filtered: (codec, type, reading) => readFiltered(codec, type, reading, scope),
    elsewhere: (node, type, { value, checked }) =>
      needsReader(type) && !checked?.object && !checked?.list
        ? code`${scope.classOf(node)}::readValue(${value})`
        : undefined,
    shape: (shape, type, reading) =>
      type.lists.length === 1 && readsAsIs(shape) ? reading.value : readShape(shape, type, reading, scope),
    converted: (type, known, reading) =>
      convertScalars(type, known, reading.value, (kinds) => readScalar(type, kinds, reading, scope), scope),
    unconverted: (type, known, reading) => readScalar(type, known, reading, scope),
  };
}

/** Whether the expression that reads the type suits a value that PHPStan knows nothing about. */
export function takesAnyValue(type: ValueType): boolean {
  return isMixed(type) || type.byCase !== undefined || filtersOf(type.conversions).length > 0;
}

export function read(type: ValueType, reading: PhpReading, scope: ClassScope): Code {
  return readValue(type, reading, phpSyntax(scope), scope);
}
