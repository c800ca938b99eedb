import type { Block, ClassNode, Name, Node, Routine, Typed } from './syntax.ts';

/** A part of a file with one namespace. */
export interface Section {
  readonly path: string;
  readonly namespace: string;
  /** The imported classes, by their alias in lower case. */
  readonly imports: ReadonlyMap<string, string>;
  readonly statements: readonly Node[];
}

export interface PhpClass {
  /** With its namespace. An anonymous class has none. */
  readonly name: string | undefined;
  readonly node: ClassNode;
  readonly section: Section;
}

export interface PhpFunction {
  readonly node: Routine;
  readonly section: Section;
  readonly owner?: PhpClass | undefined;
}

export interface PhpFile {
  readonly path: string;
  readonly sections: readonly Section[];
  readonly classes: readonly PhpClass[];
  readonly functions: readonly PhpFunction[];
}

export interface CodePlace {
  readonly path: string;
  readonly line: number;
}

export function placeOf({ loc }: Pick<Node, 'loc'>, { path }: Section): CodePlace {
  return { path, line: loc.start.line };
}

export function qualify(...parts: (string | null | undefined)[]): string {
  return parts.filter(Boolean).join('\\').replace(/^\\/, '');
}

export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}

export function resolveName({ name, resolution }: Pick<Name, 'name' | 'resolution'>, section: Section): string {
  if (resolution === 'fqn') return qualify(name);
  const [first = '', ...rest] = name.split('\\');
  const imported = resolution === 'rn' ? undefined : section.imports.get(first.toLowerCase());
  return imported === undefined ? qualify(section.namespace, name) : qualify(imported, ...rest);
}

/** The members of a declared type, such as `int` and `null` for `?int`. Nothing if there is none, or an intersection. */
export function typeNames({ type, nullable }: Typed, { section, owner }: PhpFunction): string[] | undefined {
  const names = (type?.kind === 'uniontype' ? type.types : [type]).map((part) => {
    if (part?.kind === 'name') return resolveName(part, section);
    const name = part?.kind === 'typereference' ? part.name.toLowerCase() : part?.kind;
    if (['self', 'static', 'selfreference', 'staticreference'].includes(name ?? '')) return owner?.name;
    return part?.kind === 'typereference' ? name : undefined;
  });
  return names.every((name) => name !== undefined) ? [...names, ...(nullable ? ['null'] : [])] : undefined;
}

function sectionOf(path: string, namespace: string, statements: readonly Node[]): Section {
  const imports = statements.flatMap((group) =>
    group.kind === 'usegroup' && !group.type
      ? group.items.flatMap(({ name, alias, type }) =>
          type ? [] : [[(alias?.name ?? shortName(name)).toLowerCase(), qualify(group.name, name)] as const],
        )
      : [],
  );
  return { path, namespace, imports: new Map(imports), statements };
}

export function methodsOf(owner: PhpClass): PhpFunction[] {
  return owner.node.body.flatMap((node) => (node.kind === 'method' ? { node, section: owner.section, owner } : []));
}

export function phpFile(path: string, { children }: Block): PhpFile {
  const global = children.filter(({ kind }) => kind !== 'namespace');
  const sections = [
    sectionOf(path, '', global),
    ...children.flatMap((node) =>
      node.kind === 'namespace' ? sectionOf(path, qualify(...[node.name].flat()), node.children) : [],
    ),
  ];
  const statements = sections.flatMap((section) => section.statements.map((node) => ({ node, section })));
  return {
    path,
    sections,
    classes: statements.flatMap(({ node, section }) =>
      node.kind === 'class' || node.kind === 'enum' || node.kind === 'trait' || node.kind === 'interface'
        ? { name: qualify(section.namespace, node.name?.name), node, section }
        : [],
    ),
    functions: statements.flatMap(({ node, section }) => (node.kind === 'function' ? { node, section } : [])),
  };
}
