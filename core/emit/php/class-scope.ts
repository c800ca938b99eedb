import type { Declaration, ModelDeclaration, SchemaDeclaration } from '../../model/declarations/declaration.ts';
import type { DeclarationId } from '../../model/declarations/ids.ts';
import type { ClassAdditions } from '../../plugins/plugin.ts';
import type { RuntimeClass, RuntimeMethod } from '../../runtime/php-api.ts';
import { symbolFor } from '../../runtime/php-api.ts';
import type { SchemaNode } from '../../schema/graph/node.ts';
import { getOrCreate } from '../../support/collections.ts';
import { FileScope } from '../file-scope.ts';
import { type Code, code, paragraphs, word } from '../syntax/code.ts';
import { symbol } from '../syntax/symbols.ts';
import type { CheckSyntax, ConditionSyntax } from '../validation/syntax.ts';
import { variable } from './syntax/escape.ts';
import { phpConditions } from './validation/conditions.ts';
import { PhpStatements } from './validation/statements.ts';

const INHERITED = [
  'checkValue',
  'checkInherited',
  'readValue',
  'readExtra',
  'readWhole',
  'COLLECTS_ERRORS',
  'ONE_PASS_CLASS',
  'REWRITES_OUTPUT',
  'HIDDEN',
  'TRANSFORMED',
  'GENERATED_CLASS',
  'PROPERTY_KEYS',
  'SPANNED_KEYS',
  'BRANCH_FILTERED_KEYS',
  'DELEGATED_KEYS',
  'WRITE_ONLY_KEYS',
  'HUGE_NUMBER',
  'DECODING_DEPTH',
];

export class ClassScope<Own extends Declaration = Declaration> extends FileScope<Own> {
  /** What plugins add to the class. */
  readonly additions: readonly ClassAdditions[];
  /** Set while another class of the same schema is written, in which `self` means something else. */
  isCompanion = false;
  readonly conditions: ConditionSyntax = phpConditions(this);
  readonly statements: CheckSyntax = new PhpStatements(this);
  /** For each `furtherClass`: its index among the references, then those of the classes before it. */
  readonly unionMembers = new Map<string, { readonly id: number; readonly indexes: readonly number[] }>();
  private readonly caches = new Map<unknown, { name: Code; declaration: Code }>();

  constructor(declaration: Own, additions: readonly ClassAdditions[]) {
    const cases = declaration.kind === 'enum' ? declaration.enumeration.cases : [];
    super(declaration, [...INHERITED, ...cases.map(({ name }) => name)]);
    this.additions = additions;
  }

  /** The class of another schema, or `self`. */
  classOf(node: SchemaNode): Code {
    return node === this.declaration.id && !this.isCompanion ? code`self` : this.nameOf(node);
  }

  nameOf(id: DeclarationId): Code {
    return symbol(this.indexOf(id));
  }

  /** A class of the runtime, by its name below the runtime's namespace. */
  runtime(name: RuntimeClass): Code {
    this.support.add(name);
    return symbol(symbolFor(name));
  }

  runtimeMethod(name: RuntimeMethod): Code {
    const cut = name.indexOf('::');
    return code`${this.runtime(name.slice(0, cut) as RuntimeClass)}::${word(name.slice(cut + 2))}`;
  }

  /**
   * A class that follows others in a union, with its `|`. Schemas may turn out to share a class, which PHP refuses to find
   * twice there, so this symbol can come to nothing.
   */
  furtherClass(node: SchemaNode, earlier: readonly SchemaNode[]): Code {
    const indexes = [node, ...earlier].map((each) => Number(this.indexOf(each)));
    const { id } = getOrCreate(this.unionMembers, indexes.join(), () => ({ id: this.unionMembers.size, indexes }));
    return symbol(`|${String(id).padStart(16, '0')}`);
  }

  /** A private static property. Its name has a `_` inside, as that of no schema property has. */
  cache(key: unknown, wish: string, declare: (name: Code) => Code): Code {
    const cache = getOrCreate(this.caches, key, () => {
      const name = variable(this.names.claim(`model_${wish}`));
      return { name, declaration: declare(name) };
    });
    return this.own(cache.name);
  }

  writeCaches(): Code {
    return paragraphs([...this.caches.values()].map(({ declaration }) => declaration));
  }

  protected own(name: Code): Code {
    return code`self::${name}`;
  }

  protected declareConstant(name: Code, value: Code): Code {
    return code`private const ${name} = ${value};`;
  }
}

export type ModelScope = ClassScope<ModelDeclaration>;
export type SchemaScope = ClassScope<SchemaDeclaration>;
