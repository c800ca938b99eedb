import { builtIn } from './built-ins.ts';
import { assign, evaluate, evaluateItems } from './expressions.ts';
import { type Frame, frameIn, perhaps, type Trace } from './frame.ts';
import { type CodePlace, type PhpClass, type PhpFunction, placeOf, resolveName, shortName } from './php-file.ts';
import { execute, resultOf } from './statements.ts';
import { type Call, isMemberLookup, type Lookup, memberName, type Node } from './syntax.ts';
import { Closure, Instance, isArray, itemAt, listOf, type PhpArray, UNKNOWN, type Value } from './values.ts';

/** Absent where not even their number is known. */
type Arguments = PhpArray | undefined;

interface ClassReference {
  readonly name: string | undefined;
  readonly declaration: PhpClass | undefined;
}

function parentOf({ node, section }: PhpClass): string | undefined {
  return node.extends?.kind === 'name' ? resolveName(node.extends, section) : undefined;
}

/** The class that stands before `::` or after `new`. */
export function classAt(node: Node, frame: Frame): ClassReference | undefined {
  const { trace, section, owner, variables } = frame;
  const referenceTo = (value: Value | undefined): ClassReference | undefined => {
    if (value instanceof Instance) return { name: value.className, declaration: value.declaration };
    if (typeof value !== 'string') return undefined;
    const name = value.replace(/^\\/, '');
    return { name, declaration: trace.code.classNamed(name, section.path) };
  };
  const own = owner && { name: owner.name, declaration: owner };
  switch (node.kind) {
    case 'name':
      return referenceTo(resolveName(node, section));
    case 'class':
      return { name: undefined, declaration: { name: undefined, node, section } };
    case 'selfreference':
      return own;
    case 'staticreference':
      return referenceTo(variables.get('this')) ?? own;
    case 'parentreference':
      return referenceTo(owner && parentOf(owner));
    default:
      return referenceTo(evaluate(node, frame));
  }
}

/** Walks a function of the project. `known` are the variables that it starts with. */
export function invoke(routine: PhpFunction, args: Arguments, trace: Trace, known: Iterable<[string, Value]>): Value {
  const { node, section, owner } = routine;
  return trace.within(node, () => {
    const frame = frameIn(trace, section, owner, new Map(known));
    for (const [index, { name, value: fallback, variadic, flags }] of node.arguments.entries()) {
      const key = args?.has(name.name) ? name.name : index;
      const given = (all: PhpArray): Value => (all.has(key) ? itemAt(all, key) : evaluate(fallback, frame));
      const value = !args ? UNKNOWN : variadic ? listOf([...args.values()].slice(index)) : given(args);
      frame.variables.set(name.name, value);
      const self = frame.variables.get('this');
      if (flags && self instanceof Instance) self.fields.set(name.name, value);
    }
    if (node.kind === 'arrowfunc') return evaluate(node.body, frame);
    execute(node.body, frame);
    return resultOf(frame);
  });
}

/** Code that cannot be followed may change the objects that it is given, and call the closures. */
export function handOver(values: Iterable<Value>, place: CodePlace, frame: Frame): void {
  for (const value of values) {
    if (!frame.trace.step()) return;
    if (isArray(value)) handOver(value.values(), place, frame);
    if (value instanceof Instance) value.calls.push({ method: undefined, args: listOf([]), place, branch: {} });
    if (value instanceof Closure) perhaps(frame, () => invoke(value.routine, undefined, frame.trace, value.captured));
  }
}

function callForeign(receiver: Value, method: string | undefined, args: Arguments, node: Call, frame: Frame): Value {
  const { trace, section } = frame;
  const place = placeOf((isMemberLookup(node.what) && node.what.offset) || node, section);
  const foreignCall = { method, args: args ?? listOf([UNKNOWN]), place, branch: trace.branch };
  if (receiver instanceof Instance) receiver.calls.push(foreignCall);
  const result = trace.foreignMethods(receiver, foreignCall, node, trace);
  if (result === UNKNOWN) handOver(foreignCall.args.values(), place, frame);
  return result;
}

/** An object whose constructor has not run yet. */
export function allocate({ name, declaration }: ClassReference, place: CodePlace, trace: Trace): Instance {
  const lineage = trace.code.lineageOf(declaration);
  const eldest = lineage.findLast(({ node }) => node.kind === 'class');
  const foreignClass = eldest ? parentOf(eldest) : name;
  const instance = new Instance({ className: name, declaration, foreignClass, place, branch: trace.branch });
  for (const owner of lineage.toReversed()) {
    const properties = owner.node.body.flatMap((node) => (node.kind === 'propertystatement' ? node.properties : []));
    for (const property of properties)
      instance.fields.set(property.name.name, evaluate(property.value, frameIn(trace, owner.section, owner)));
  }
  return instance;
}

export function construct(node: Call, frame: Frame): Value {
  const { trace, section } = frame;
  const reference = classAt(node.what, frame);
  const args = evaluateItems(node.arguments, frame);
  const instance = reference ? allocate(reference, placeOf(node, section), trace) : UNKNOWN;
  const own = trace.code.methodOf(reference?.declaration, '__construct');
  if (own) invoke(own, args, trace, [['this', instance]]);
  else callForeign(instance, '__construct', args, node, frame);
  return instance;
}

export function copyOf(value: Value, { branch }: Trace): Value {
  if (!(value instanceof Instance)) return UNKNOWN;
  const copy = new Instance({ ...value, branch });
  for (const [name, field] of value.fields) copy.fields.set(name, field);
  copy.calls.push(...value.calls);
  return copy;
}

/** An array may be changed by any function that cannot be followed, such as `sort`. */
function forgetReferenced(node: Call, routine: PhpFunction | undefined, frame: Frame): void {
  for (const [index, argument] of node.arguments.entries()) {
    const mayChange = routine
      ? routine.node.arguments[index]?.byref
      : argument.kind === 'variable' && isArray(evaluate(argument, frame));
    if (mayChange) assign(argument, UNKNOWN, frame);
  }
}

function callMethod(node: Call, lookup: Lookup, frame: Frame): Value {
  const { trace, variables } = frame;
  const isStatic = lookup.kind === 'staticlookup';
  const ownReceiver = lookup.what.kind.endsWith('reference') ? itemAt(variables, 'this') : UNKNOWN;
  const receiver = isStatic ? ownReceiver : evaluate(lookup.what, frame);
  const owner = isStatic ? classAt(lookup.what, frame) : receiver instanceof Instance ? receiver : undefined;
  const computed = memberName(lookup) ?? evaluate(lookup.offset || null, frame);
  const name = typeof computed === 'string' ? computed : undefined;
  const args = evaluateItems(node.arguments, frame);
  const method = name === undefined ? undefined : trace.code.methodOf(owner?.declaration, name);
  if (!method) return callForeign(receiver, name, args, node, frame);
  forgetReferenced(node, method, frame);
  return invoke(method, args, trace, [['this', receiver]]);
}

function callFunction(name: string, node: Call, args: Arguments, frame: Frame): Value | undefined {
  const { trace, section } = frame;
  const own = trace.code.functionNamed(name, section.path);
  const pure = builtIn(name, trace.code.folder);
  if (own || !pure) forgetReferenced(node, own, frame);
  if (own) return invoke(own, args, trace, []);
  if (!args || [...args.keys()].some((key) => typeof key === 'string')) return undefined;
  if (pure) return pure(...args.values());
  const first = itemAt(args, 0);
  if (name === 'chdir') trace.workingFolder = first;
  if (name !== 'define' || typeof first !== 'string') return undefined;
  const isRedefined = trace.constants.has(first) && trace.constants.get(first) !== args.get(1);
  trace.constants.set(first, isRedefined ? UNKNOWN : itemAt(args, 1));
  return true;
}

export function call(node: Call, frame: Frame): Value {
  const { what } = node;
  if (isMemberLookup(what)) return callMethod(node, what, frame);
  const callee = what.kind === 'name' ? shortName(what.name) : evaluate(what, frame);
  const args = evaluateItems(node.arguments, frame);
  if (callee instanceof Closure) return invoke(callee.routine, args, frame.trace, callee.captured);
  const result = typeof callee === 'string' ? callFunction(callee.toLowerCase(), node, args, frame) : undefined;
  if (result !== undefined) return result;
  handOver(args?.values() ?? [], placeOf(node, frame.section), frame);
  return UNKNOWN;
}
