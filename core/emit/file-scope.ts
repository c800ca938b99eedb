import type { Options } from '../config/types.ts';
import type { ClassSpec } from '../model/class-spec.ts';
import { constantCase, NamePool } from '../model/naming/words.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { getOrCreate } from '../support/collections.ts';
import { isWithin } from '../support/pointer.ts';
import type { Place } from '../support/problem.ts';
import { labelOf } from './labels.ts';
import { type Code, paragraphs, word } from './syntax/code.ts';
import { pointerSymbol } from './syntax/symbols.ts';
import type { CheckSyntax, ConditionSyntax } from './validation/syntax.ts';

/** What the parts of one generated file share, in any language: the names that it uses, and its private helpers. */
export abstract class FileScope {
  readonly spec: ClassSpec;
  readonly options: Options;
  readonly references = new Map<SchemaNode, number>();
  readonly support = new Set<string>();
  readonly api = {
    methods: [] as string[],
    createOrder: [] as string[],
    readsUndeclared: false,
    accessors: new Map<string, string[]>(),
  };
  abstract readonly conditions: ConditionSyntax;
  abstract readonly statements: CheckSyntax;
  protected readonly names: NamePool;
  private readonly constants = new Map<unknown, { name: Code; declaration: Code }>();
  private readonly helpers = new Map<string, Map<unknown, Code>>();
  private readonly unwritten: (() => Code)[] = [];

  constructor(spec: ClassSpec, reserved: readonly string[]) {
    this.spec = spec;
    this.options = spec.node.options;
    this.names = new NamePool(reserved);
  }

  label(node: SchemaNode): string {
    return labelOf(node, this.spec.node);
  }

  /** The text of a schema's pointer. */
  pointerTo({ document, pointer }: Place): Code {
    const { node, isRoot } = this.spec;
    const isInside = !isRoot && document === node.document && isWithin(pointer, node.pointer);
    return isInside ? pointerSymbol(pointer.slice(node.pointer.length)) : this.statements.literal(pointer, '');
  }

  /** Notes a member that callers can use. It belongs to the property with this key, or else to the class. */
  expose(member: string, key?: string): void {
    (key === undefined ? this.api.methods : getOrCreate(this.api.accessors, key, () => [])).push(member);
  }

  constant(key: unknown, wish: string, value: () => Code): Code {
    const { name } = getOrCreate(this.constants, key, () => {
      const own = word(this.names.claim(constantCase(wish).replace(/^(?=\p{N})/u, '_')).toUpperCase());
      return { name: own, declaration: this.declareConstant(own, value()) };
    });
    return this.own(name);
  }

  /** A private function, written once for each key. It is written later, so that it may call itself. */
  helper(verb: string, key: unknown, label: () => string, write: (name: Code) => Code): Code {
    return getOrCreate(
      getOrCreate(this.helpers, verb, () => new Map()),
      key,
      () => {
        const name = word(this.names.claim(verb + label()));
        this.unwritten.push(() => write(name));
        return this.own(name);
      },
    );
  }

  writeHelpers(): Code {
    const functions: Code[] = [];
    for (const write of this.unwritten) functions.push(write());
    return paragraphs(functions);
  }

  writeConstants(): Code {
    return paragraphs([...this.constants.values()].map(({ declaration }) => declaration));
  }

  /** As wide as a usual name, for the sake of line breaks. */
  protected indexOf(node: SchemaNode): string {
    return String(getOrCreate(this.references, node, () => this.references.size)).padStart(16, '0');
  }

  /** How the file refers to a constant or a helper of its own. */
  protected abstract own(name: Code): Code;

  protected abstract declareConstant(name: Code, value: Code): Code;
}
