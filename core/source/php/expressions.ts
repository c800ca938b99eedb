import { dirname } from 'node:path';
import { call, classAt, construct, copyOf, handOver } from './calls.ts';
import { type Frame, frameIn, perhaps } from './frame.ts';
import { placeOf, shortName } from './php-file.ts';
import { execute, include } from './statements.ts';
import { type Binary, childrenOf, type Lookup, memberName, type Node, type Routine } from './syntax.ts';
import {
  appendAll,
  Closure,
  Instance,
  isArray,
  itemAt,
  joined,
  type Key,
  keyOf,
  nextIndex,
  type PhpArray,
  truthOf,
  UNKNOWN,
  type Value,
} from './values.ts';

/** The items of an array, or the arguments of a call. Nothing if a key or an unpacked array is unknown. */
export function evaluateItems(nodes: readonly Node[], frame: Frame): PhpArray | undefined {
  const array = new Map<Key, Value>();
  let isKnown = true;
  for (const node of nodes) {
    const isWrapped = node.kind === 'entry' || node.kind === 'namedargument';
    const value = evaluate(isWrapped ? node.value : node.kind === 'variadic' ? node.what : node, frame);
    if (node.kind === 'variadic' || (node.kind === 'entry' && node.unpack)) {
      if (isArray(value)) appendAll(array, value);
      else isKnown = false;
    } else if (node.kind === 'namedargument') array.set(node.name, value);
    else {
      const key = node.kind === 'entry' && node.key ? keyOf(evaluate(node.key, frame)) : nextIndex(array);
      if (key === undefined) isKnown = false;
      else array.set(key, value);
    }
  }
  return isKnown ? array : undefined;
}

/** The declaration of a class constant or a static property, and a frame for its initial value. */
function staticMember(lookup: Lookup, frame: Frame): { initial: Node; frame: Frame } | undefined {
  const { trace } = frame;
  const fieldName = lookup.offset && lookup.offset.kind === 'variable' ? lookup.offset.name : undefined;
  for (const owner of trace.code.lineageOf(classAt(lookup.what, frame)?.declaration)) {
    const found = owner.node.body
      .flatMap((node) => {
        if (node.kind === 'classconstant') return node.constants.filter(({ name }) => name.name === memberName(lookup));
        return node.kind === 'propertystatement' ? node.properties.filter(({ name }) => name.name === fieldName) : [];
      })
      .at(0);
    if (found?.value) return { initial: found.value, frame: frameIn(trace, owner.section, owner) };
  }
  return undefined;
}

function evaluateStatic(lookup: Lookup, frame: Frame): Value {
  if (memberName(lookup) === 'class') return classAt(lookup.what, frame)?.name ?? UNKNOWN;
  const found = staticMember(lookup, frame);
  if (!found) return UNKNOWN;
  const { staticFields } = frame.trace;
  return (
    staticFields.get(found.initial) ?? frame.trace.within(found.initial, () => evaluate(found.initial, found.frame))
  );
}

export function assign(target: Node, value: Value, frame: Frame): void {
  switch (target.kind) {
    case 'variable':
      if (typeof target.name === 'string') frame.variables.set(target.name, value);
      return;
    case 'list':
    case 'array':
      for (const [index, item] of target.items.entries()) {
        if (item.kind !== 'entry') continue;
        const key = item.key ? keyOf(evaluate(item.key, frame)) : index;
        assign(item.value, isArray(value) && key !== undefined ? itemAt(value, key) : UNKNOWN, frame);
      }
      return;
    case 'offsetlookup': {
      const array = evaluate(target.what, frame);
      const key = target.offset ? keyOf(evaluate(target.offset, frame)) : isArray(array) ? nextIndex(array) : undefined;
      assign(target.what, isArray(array) && key !== undefined ? new Map(array).set(key, value) : UNKNOWN, frame);
      return;
    }
    case 'propertylookup': {
      const object = evaluate(target.what, frame);
      if (!(object instanceof Instance)) return;
      const name = memberName(target);
      if (name === undefined) object.fields.clear();
      else object.fields.set(name, object.branch === frame.trace.branch ? value : UNKNOWN);
      return;
    }
    case 'staticlookup': {
      const found = staticMember(target, frame);
      if (found) frame.trace.staticFields.set(found.initial, UNKNOWN);
    }
  }
}

/** `otherwise` is evaluated only if `isEnough` is false, and perhaps if that is unknown. */
function unless(isEnough: boolean | undefined, value: Value, otherwise: () => Value, frame: Frame): Value {
  if (isEnough !== undefined) return isEnough ? value : otherwise();
  perhaps(frame, otherwise);
  return UNKNOWN;
}

function evaluateBinary({ type, left, right }: Pick<Binary, 'type' | 'left' | 'right'>, frame: Frame): Value {
  const isAbsentItem = (): boolean => {
    const array = left.kind === 'offsetlookup' && evaluate(left.what, frame);
    const key = left.kind === 'offsetlookup' && left.offset ? keyOf(evaluate(left.offset, frame)) : undefined;
    return isArray(array) && key !== undefined && !array.has(key);
  };
  const second = (): Value => evaluate(right, frame);
  if (type === '??' && isAbsentItem()) return second();
  const first = evaluate(left, frame);
  if (type === '??') return unless(first === UNKNOWN ? undefined : first !== null, first, second, frame);
  if (['||', 'or', '&&', 'and'].includes(type)) {
    const decisive = type === '||' || type === 'or';
    const truth = truthOf(first);
    const isEnough = truth === undefined ? undefined : truth === decisive;
    return unless(isEnough, decisive, () => truthOf(second()) ?? UNKNOWN, frame);
  }
  const other = second();
  if (type === '.') return joined([first, other]);
  const areScalars = [first, other].every((value) => value === null || !['object', 'symbol'].includes(typeof value));
  return areScalars && (type === '===' || type === '!==') ? (first === other) === (type === '===') : UNKNOWN;
}

function closureOf(node: Routine, frame: Frame): Closure {
  const { section, owner, variables } = frame;
  const closure = new Closure({ node, section, owner }, new Map(variables));
  for (const variable of node.uses ?? []) if (variable.byref) assign(variable, UNKNOWN, frame);
  return closure;
}

export function evaluate(node: Node | null, frame: Frame): Value {
  const { trace, section, variables } = frame;
  if (!node || !trace.step()) return UNKNOWN;
  switch (node.kind) {
    case 'string':
    case 'nowdoc':
    case 'boolean':
      return node.value;
    case 'number':
      return /^(0|[1-9]\d*)$/.test(node.value) ? Number(node.value) : UNKNOWN;
    case 'nullkeyword':
      return null;
    case 'magic': {
      const { path, namespace } = section;
      const magic = { __DIR__: dirname(path), __FILE__: path, __NAMESPACE__: namespace, __CLASS__: frame.owner?.name };
      return magic[node.value.toUpperCase() as keyof typeof magic] ?? UNKNOWN;
    }
    case 'encapsed': {
      const text = joined(node.value.map(({ expression }) => evaluate(expression, frame)));
      return node.type === 'shell' ? UNKNOWN : text;
    }
    case 'name':
      return itemAt(trace.constants, shortName(node.name));
    case 'variable':
      return typeof node.name === 'string' ? itemAt(variables, node.name) : UNKNOWN;
    case 'array':
      return evaluateItems(node.items, frame) ?? UNKNOWN;
    case 'offsetlookup': {
      const array = evaluate(node.what, frame);
      const key = keyOf(evaluate(node.offset || null, frame));
      return isArray(array) && key !== undefined ? itemAt(array, key) : UNKNOWN;
    }
    case 'propertylookup':
    case 'nullsafepropertylookup': {
      const object = evaluate(node.what, frame);
      return object instanceof Instance ? itemAt(object.fields, memberName(node) ?? '') : UNKNOWN;
    }
    case 'staticlookup':
      return evaluateStatic(node, frame);
    case 'assign': {
      const type = node.operator?.slice(0, -1);
      const value = type ? evaluateBinary({ ...node, type }, frame) : evaluate(node.right, frame);
      assign(node.left, value, frame);
      return value;
    }
    case 'assignref':
      for (const side of [node.left, node.right]) assign(side, UNKNOWN, frame);
      return UNKNOWN;
    case 'pre':
    case 'post':
      assign(node.what, UNKNOWN, frame);
      return UNKNOWN;
    case 'bin':
      return evaluateBinary(node, frame);
    case 'unary': {
      const truth = truthOf(evaluate(node.what, frame));
      return node.type === '!' && truth !== undefined ? !truth : UNKNOWN;
    }
    case 'cast': {
      const value = evaluate(node.expr, frame);
      return node.type === 'string' ? joined([value]) : UNKNOWN;
    }
    case 'silent':
      return evaluate(node.expr, frame);
    case 'retif': {
      const test = evaluate(node.test, frame);
      const holds = truthOf(test);
      if (holds === undefined) perhaps(frame, () => evaluate(node.trueExpr, frame));
      const value = holds && node.trueExpr ? evaluate(node.trueExpr, frame) : test;
      return unless(holds, value, () => evaluate(node.falseExpr, frame), frame);
    }
    case 'closure':
    case 'arrowfunc':
      return closureOf(node, frame);
    case 'include': {
      const target = evaluate(node.target, frame);
      if (target === UNKNOWN) handOver([...variables.values()], placeOf(node, section), frame);
      return include(target, node.once, frame);
    }
    case 'call':
      return call(node, frame);
    case 'new':
      return construct(node, frame);
    case 'clone':
      return copyOf(evaluate(node.what, frame), trace);
    default:
      // Any part of a loop, a `switch` or a `match` may run.
      for (const child of childrenOf(node)) perhaps(frame, () => execute(child, frame));
      return UNKNOWN;
  }
}
