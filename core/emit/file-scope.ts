import type { Options } from '../config/types.ts';
import type { Subschema } from '../ir/plan.ts';
import type { Declaration } from '../model/declarations/declaration.ts';
import type { DeclarationId } from '../model/declarations/ids.ts';
import { isSchemaId, originOf, schemaBehind } from '../model/declarations/ids.ts';
import { hasOwnDeclaration } from '../model/declarations/ownership.ts';
import { constantCase, NamePool } from '../model/naming/words.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import { getOrCreate } from '../support/collections.ts';
import { isWithin } from '../support/pointer.ts';
import type { Place } from '../support/problem.ts';
import { labelOf } from './labels.ts';
import { type Code, code, flattened, paragraphs, word } from './syntax/code.ts';
import { DECLARED } from './syntax/folding.ts';
import { pointerSymbol } from './syntax/symbols.ts';
import type { CheckSyntax, ConditionSyntax } from './validation/syntax.ts';

/** Code that is the same in every file, with what it needs of the runtime. */
export type CommonCode = WeakMap<object, { readonly text: Code; readonly support: ReadonlySet<string> }>;

/** What the parts of one generated file share, in any language: the names that it uses, and its private helpers. */
export abstract class FileScope<Own extends Declaration = Declaration> {
  readonly declaration: Own;
  readonly options: Options;
  readonly references = new Map<DeclarationId, number>();
  support = new Set<string>();
  abstract readonly conditions: ConditionSyntax;
  abstract readonly statements: CheckSyntax;
  protected readonly names: NamePool;
  private readonly constants = new Map<unknown, { name: Code; declaration: Code }>();
  private readonly helpers = new Map<string, Map<unknown, Code>>();
  private readonly unwritten: (() => Code)[] = [];

  constructor(declaration: Own, reserved: readonly string[]) {
    this.declaration = declaration;
    this.options = originOf(declaration.id).options;
    this.names = new NamePool(reserved);
  }

  label(node: SchemaNode): string {
    const { id } = this.declaration;
    return labelOf(node, isSchemaId(id) ? schemaBehind(id) : node);
  }

  /** Whether the code for a schema is public: that of this file's own, or in another file. Any other gets a helper. */
  hasOwnFile(schema: Subschema): boolean {
    return hasOwnDeclaration(schema, this.declaration);
  }

  /** The text of a schema's pointer. */
  pointerTo({ document, pointer }: Place): Code {
    const node = originOf(this.declaration.id);
    const isInside = !this.declaration.isRoot && document === node.document && isWithin(pointer, node.pointer);
    return isInside ? pointerSymbol(pointer.slice(node.pointer.length)) : this.statements.literal(pointer, '');
  }

  constant(key: unknown, wish: string, value: () => Code): Code {
    const { name } = getOrCreate(this.constants, key, () => {
      const own = word(this.names.claim(constantCase(wish).replace(/^(?=\p{N})/u, '_')).toUpperCase());
      return { name: own, declaration: this.declareConstant(own, value()) };
    });
    return code`${DECLARED}${this.own(name)}`;
  }

  /** A private function, written once for each key. It is written later, so that it may call itself. */
  helper(verb: string, key: unknown, label: () => string, write: (name: Code) => Code): Code {
    return getOrCreate(
      getOrCreate(this.helpers, verb, () => new Map()),
      key,
      () => {
        const name = word(this.names.claim(verb + label()));
        this.unwritten.push(() => write(name));
        return code`${DECLARED}${this.own(name)}`;
      },
    );
  }

  /** Writes code once for all files. It must name no schema, class, constant or helper. */
  common(known: CommonCode, key: object, write: () => Code): Code {
    const { text, support } = getOrCreate(known, key, () => {
      const own = this.support;
      this.support = new Set();
      try {
        return { text: flattened(write()), support: this.support };
      } finally {
        this.support = own;
      }
    });
    for (const name of support) this.support.add(name);
    return text;
  }

  /** Those that have been asked for since the last call. */
  writeHelpers(): Code {
    const functions: Code[] = [];
    for (const write of this.unwritten) functions.push(write());
    this.unwritten.length = 0;
    return paragraphs(functions);
  }

  writeConstants(): Code {
    return paragraphs([...this.constants.values()].map(({ declaration }) => declaration));
  }

  /** As wide as a usual name, for the sake of line breaks. */
  protected indexOf(id: DeclarationId): string {
    return String(getOrCreate(this.references, id, () => this.references.size)).padStart(16, '0');
  }

  /** How the file refers to a constant or a helper of its own. */
  protected abstract own(name: Code): Code;

  protected abstract declareConstant(name: Code, value: Code): Code;
}
