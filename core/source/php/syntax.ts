/** The nodes of php-parser that are read here. Its own declarations are no union, and lack many fields. */
interface Located<Kind extends string> {
  readonly kind: Kind;
  readonly loc: { readonly start: { line: number; offset: number }; readonly end: { offset: number } };
  readonly leadingComments?: readonly { readonly value: string }[];
}

export interface Identifier extends Located<'identifier'> {
  readonly name: string;
}

export interface Name extends Located<'name'> {
  readonly name: string;
  readonly resolution: 'uqn' | 'qn' | 'fqn' | 'rn';
}

export interface Block extends Located<'block' | 'program'> {
  readonly children: readonly Node[];
}

export interface Variable extends Located<'variable'> {
  readonly name: string | Node;
  readonly byref?: boolean;
}

export interface Typed {
  readonly type: Node | null;
  readonly nullable: boolean;
}

export interface Parameter extends Located<'parameter'>, Typed {
  readonly name: Identifier;
  readonly value: Node | null;
  readonly byref: boolean;
  readonly variadic: boolean;
  /** The visibility of a promoted property. */
  readonly flags: number;
}

export interface Routine extends Located<'function' | 'method' | 'closure' | 'arrowfunc'>, Typed {
  readonly name?: Identifier;
  readonly arguments: readonly Parameter[];
  readonly uses?: readonly Variable[];
  readonly body: Node | null;
}

export interface Initialised extends Located<'constant' | 'property'> {
  readonly name: Identifier;
  readonly value: Node | null;
}

export interface ClassNode extends Located<'class' | 'enum' | 'trait' | 'interface'> {
  readonly name: Identifier | null;
  readonly extends?: Node | null;
  readonly body: readonly Node[];
}

export interface Lookup extends Located<'propertylookup' | 'nullsafepropertylookup' | 'staticlookup' | 'offsetlookup'> {
  readonly what: Node;
  readonly offset: Node | false;
}

export interface Call extends Located<'call' | 'new'> {
  readonly what: Node;
  readonly arguments: readonly Node[];
}

export interface Entry extends Located<'entry'> {
  readonly key: Node | null;
  readonly value: Node;
  readonly unpack: boolean;
}

export interface Binary extends Located<'bin'> {
  readonly type: string;
  readonly left: Node;
  readonly right: Node;
}

export interface Foreach extends Located<'foreach'> {
  readonly source: Node;
  readonly key: Node | null;
  readonly value: Node;
  readonly body: Node | null;
}

interface UseItem {
  readonly name: string;
  readonly alias: Identifier | null;
  readonly type: string | null;
}

type With<Kind extends string, Fields> = Located<Kind> & Readonly<Fields>;

/** A tree also has nodes of other kinds. */
export type Node =
  | Identifier
  | Name
  | Block
  | Variable
  | Routine
  | ClassNode
  | Lookup
  | Call
  | Entry
  | Binary
  | Foreach
  | Located<'nullkeyword' | 'selfreference' | 'staticreference' | 'parentreference' | 'noop' | 'inline'>
  | Located<'exit' | 'throw' | 'break' | 'continue' | 'for' | 'while' | 'do'>
  | With<'string' | 'nowdoc' | 'number' | 'magic', { value: string }>
  | With<'boolean', { value: boolean }>
  | With<'encapsed', { type: string; value: readonly { readonly expression: Node }[] }>
  | With<'array' | 'list', { items: readonly Node[] }>
  | With<'assign' | 'assignref', { operator?: string; left: Node; right: Node }>
  | With<'unary' | 'pre' | 'post' | 'clone' | 'variadic', { type?: string; what: Node }>
  | With<'silent' | 'return', { expr: Node | null }>
  | With<'cast', { type: string; expr: Node }>
  | With<'retif', { test: Node; trueExpr: Node | null; falseExpr: Node }>
  | With<'if', { test: Node; body: Node | null; alternate: Node | null }>
  | With<'try', { body: Node; catches: readonly Node[]; always: Node | null }>
  | With<'include', { target: Node; once: boolean }>
  | With<'namedargument', { name: string; value: Node }>
  | With<'expressionstatement', { expression: Node }>
  | With<'namespace', { name: string | readonly string[]; children: readonly Node[] }>
  | With<'usegroup', { name: string | null; type: string | null; items: readonly UseItem[] }>
  | With<'constantstatement' | 'classconstant', { constants: readonly Initialised[] }>
  | With<'propertystatement', { properties: readonly Initialised[] }>
  | With<'enumcase', { name: Identifier; value: Node | null }>
  | With<'traituse', { traits: readonly Name[] }>
  | With<'typereference', { name: string }>
  | With<'uniontype', { types: readonly Node[] }>;

/** Throws a `SyntaxError`. */
export type Parse = (text: string) => Block;

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'kind' in value;
}

export function childrenOf(node: Node): Node[] {
  return Object.entries(node).flatMap(([key, value]) =>
    key.endsWith('Comments') ? [] : [value].flat().filter(isNode),
  );
}

/** The node and all below it. */
export function nodesIn(node: Node): Node[] {
  return [node, ...childrenOf(node).flatMap(nodesIn)];
}

/** The `b` of `$a->b` and `A::b`, unless it is computed. */
export function memberName({ offset }: Lookup): string | undefined {
  return offset && offset.kind === 'identifier' ? offset.name : undefined;
}

export function isMemberLookup(node: Node): node is Lookup {
  return node.kind === 'propertylookup' || node.kind === 'nullsafepropertylookup' || node.kind === 'staticlookup';
}

/** The name of the method that the node calls, in lower case. */
export function calledMethod(node: Node): string | undefined {
  return node.kind === 'call' && isMemberLookup(node.what) ? memberName(node.what)?.toLowerCase() : undefined;
}
