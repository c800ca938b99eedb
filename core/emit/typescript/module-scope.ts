import type { Declaration, ModelDeclaration, SchemaDeclaration } from '../../model/declarations/declaration.ts';
import type { DeclarationId } from '../../model/declarations/ids.ts';
import type { RuntimeFunction, RuntimeType } from '../../runtime/typescript-api.ts';
import { runtimeModuleOf } from '../../runtime/typescript-api.ts';
import { FileScope } from '../file-scope.ts';
import { type Code, code } from '../syntax/code.ts';
import { symbol } from '../syntax/symbols.ts';
import type { CheckSyntax, ConditionSyntax } from '../validation/syntax.ts';
import { typescriptConditions } from './conditions.ts';
import { TypeScriptStatements } from './statements.ts';

/** What a schema's module exports, and the base of its class, with `%` for its name. Private helpers start with other verbs. */
export type Export = '%' | '%Base' | '%Data' | '%Input' | 'validate%' | 'inherits%' | 'read%';

export class ModuleScope<Own extends Declaration = Declaration> extends FileScope<Own> {
  readonly conditions: ConditionSyntax = typescriptConditions(this);
  readonly statements: CheckSyntax = new TypeScriptStatements(this);

  constructor(declaration: Own) {
    super(declaration, ['RULES', 'ENCODING', 'CONTRACT']);
  }

  exportOf(id: DeclarationId, name: Export, isType = name === '%Data' || name === '%Input'): Code {
    return symbol(`${isType ? 'type' : 'value'} schema ${name} ${Number(this.indexOf(id))}`);
  }

  runtime(name: RuntimeFunction): Code {
    this.support.add(runtimeModuleOf(name));
    return symbol(`value runtime ${name}`);
  }

  runtimeType(name: RuntimeType): Code {
    this.support.add(runtimeModuleOf(name));
    return symbol(`type runtime ${name}`);
  }

  /** Something of the user's, which the config names as `module#export`. */
  imported(reference: string, isType = false): Code {
    const cut = reference.lastIndexOf('#');
    return symbol(`${isType ? 'type' : 'value'} user ${reference.slice(cut + 1)} ${reference.slice(0, cut)}`);
  }

  protected own(name: Code): Code {
    return name;
  }

  protected declareConstant(name: Code, value: Code): Code {
    return code`const ${name} = ${value};`;
  }
}

export type ModelModule = ModuleScope<ModelDeclaration>;
export type SchemaModule = ModuleScope<SchemaDeclaration>;
