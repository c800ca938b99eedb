import { dirname, isAbsolute, resolve } from 'node:path';
import { sole, unique } from '../../support/collections.ts';
import { assign, evaluate } from './expressions.ts';
import { type Frame, frameIn, perhaps, type Trace } from './frame.ts';
import type { PhpFile } from './php-file.ts';
import { childrenOf, type Foreach, type Node, nodesIn } from './syntax.ts';
import { isArray, truthOf, UNKNOWN, type Value } from './values.ts';

/** How a statement is left, unless that is at its end. */
type Jump = 'exit' | 'return' | 'break' | 'continue' | undefined;

function executeAll(statements: readonly Node[], frame: Frame): Jump {
  for (const statement of statements) {
    const jump = execute(statement, frame);
    if (jump) return jump;
  }
  return undefined;
}

/** A round of a loop sees what an earlier one has assigned. */
function forgetAssigned(loop: Node, frame: Frame): void {
  for (const node of nodesIn(loop)) {
    if (node.kind === 'assign') assign(node.left, UNKNOWN, frame);
    if (node.kind === 'pre' || node.kind === 'post') assign(node.what, UNKNOWN, frame);
  }
}

function executeForeach(loop: Foreach, frame: Frame): Jump {
  const round = (key: Value, item: Value): Jump => {
    if (loop.key) assign(loop.key, key, frame);
    assign(loop.value, item, frame);
    return execute(loop.body, frame);
  };
  const source = evaluate(loop.source, frame);
  if (!isArray(source)) {
    forgetAssigned(loop, frame);
    perhaps(frame, () => round(UNKNOWN, UNKNOWN));
    return undefined;
  }
  for (const [key, item] of source) {
    const { branch } = frame.trace;
    const jump = frame.trace.step() ? round(key, item) : 'exit';
    frame.trace.branch = branch;
    if (jump === 'return' || jump === 'exit') return jump;
    if (jump === 'break') break;
  }
  if (loop.value.kind === 'variable' && loop.value.byref) assign(loop.source, UNKNOWN, frame);
  return undefined;
}

export function execute(node: Node | null, frame: Frame): Jump {
  switch (node?.kind) {
    case undefined:
    case 'function':
    case 'class':
    case 'enum':
    case 'trait':
    case 'interface':
      return undefined;
    case 'block':
      return executeAll(node.children, frame);
    case 'expressionstatement':
      return execute(node.expression, frame);
    case 'constantstatement':
      for (const { name, value } of node.constants) frame.trace.constants.set(name.name, evaluate(value, frame));
      return undefined;
    case 'return':
      frame.results.push(node.expr && evaluate(node.expr, frame));
      return 'return';
    case 'exit':
    case 'throw':
      for (const child of childrenOf(node)) evaluate(child, frame);
      return 'exit';
    case 'break':
    case 'continue':
      return node.kind;
    case 'if': {
      const holds = truthOf(evaluate(node.test, frame));
      if (holds !== undefined) return execute(holds ? node.body : node.alternate, frame);
      const jumps: Jump[] = [];
      for (const branch of [node.body, node.alternate]) perhaps(frame, () => jumps.push(execute(branch, frame)));
      // The rest of the function or the round may be skipped, while the program goes on.
      if (jumps.some((jump) => jump && jump !== 'exit')) frame.trace.branch = { outer: frame.trace.branch };
      return undefined;
    }
    case 'try': {
      const jump = execute(node.body, frame);
      return execute(node.always, frame) ?? jump;
    }
    case 'foreach':
      return executeForeach(node, frame);
    case 'for':
    case 'while':
    case 'do':
      forgetAssigned(node, frame);
  }
  evaluate(node, frame);
  return undefined;
}

/** What a function or a file gives, once its statements have been walked. */
export function resultOf({ results }: Frame): Value {
  const distinct = unique(results);
  return distinct.length > 1 ? UNKNOWN : (sole(distinct) ?? null);
}

export function executeFile({ path, sections }: PhpFile, trace: Trace, variables = new Map<string, Value>()): Value {
  return trace.within(path, () => {
    for (const section of sections) {
      const frame = frameIn(trace, section, undefined, variables);
      if (executeAll(section.statements, frame)) return resultOf(frame);
    }
    return null;
  });
}

/** PHP seeks a relative path from the working folder, and then beside the file. */
export function include(target: Value, isOnce: boolean, { trace, section, variables }: Frame): Value {
  if (typeof target !== 'string') return UNKNOWN;
  const folders = isAbsolute(target) ? [''] : [trace.code.folder, dirname(section.path)];
  const [file] = folders.flatMap((folder) => trace.code.fileAt(resolve(folder, target)) ?? []);
  if (!file) return UNKNOWN;
  if (isOnce && trace.included.has(file.path)) return true;
  trace.included.add(file.path);
  return executeFile(file, trace, variables);
}
