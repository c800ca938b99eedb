import { OBJECT } from '../../ir/kinds.ts';
import type { Entry } from '../../model/declarations/declaration.ts';
import { type Code, code, lines, type Piece, paragraphs } from '../syntax/code.ts';
import type { SchemaModule } from './module-scope.ts';
import { read } from './readers.ts';
import { cast, typeFor } from './types.ts';

/** Whether it is a class that reads every valid value as one class. Then a subclass reads it as itself. */
function readsOneClass({ declaration }: SchemaModule): boolean {
  const { kind, type } = declaration;
  return kind === 'model'
    ? declaration.isAlwaysModel
    : kind === 'alias' && type.kinds === OBJECT && type.objects.length === 1;
}

/** The function that reads a whole value that is valid. */
function wholeReader(scope: SchemaModule): Code {
  const { declaration } = scope;
  const { id: node, type } = declaration;
  const write = (name: Code): Code => {
    const result = typeFor(type, 'getter', scope);
    const reading =
      declaration.kind === 'model' && declaration.isAlwaysModel
        ? code`${scope.runtime('hydrate')}(${scope.exportOf(node, '%')}, value)`
        : cast(read(type, code`value`, undefined, scope), result);
    return code`
      function ${name}(value: unknown): ${result} {
          return ${reading};
      }`;
  };
  return scope.helper('from', node, () => 'Data', write);
}

/** The further argument with which a form is read as parameters. */
function fieldsArgument(scope: SchemaModule): Piece {
  const { declaration } = scope;
  const hasEncoding = declaration.kind === 'model' && declaration.encoding !== undefined;
  return hasEncoding && code`, (given) => ${scope.runtime('readParameters')}(given, ENCODING)`;
}

/** What a class extends: its parent, or a base around that which has `fromJson` and the like, with their overloads. */
export function heritageOf(parent: Code, scope: SchemaModule): { base: Code; declaration: Piece } {
  if (!readsOneClass(scope)) return { base: parent, declaration: undefined };
  const { id, type } = scope.declaration;
  const base = scope.exportOf(id, '%Base');
  const baseType = code`${scope.runtimeType('Decoders')}<${typeFor(type, 'getter', scope)}> & typeof ${parent}`;
  const value = code`${scope.runtime('withDecoders')}(${parent}, RULES, ${wholeReader(scope)}${fieldsArgument(scope)})`;
  return { base, declaration: code`const ${base}: ${baseType} = /* @__PURE__ */ ${value};` };
}

/** The methods that take a whole value: static ones for a class, else the members of an object. */
export function entryPoints({ binaryKeys }: Entry, scope: SchemaModule): Code {
  const { declaration } = scope;
  const { id: node, type, kind } = declaration;
  const model = declaration.kind === 'model' ? declaration : undefined;
  const modifier = kind === 'alias' ? code`static override ` : model && code`static `;
  const separator = !modifier && code`,`;
  const result = typeFor(type, 'getter', scope);
  const guarded = !model || model.isAlwaysModel ? scope.exportOf(node, '%Data') : typeFor(type, 'data', scope);

  const decoder = (name: Code, parameter: Code, data: Code): Code => {
    const fromData = wholeReader(scope);
    return code`
      ${modifier}${name}(${parameter}): ${result} {
          return ${modifier ? code`${scope.runtime('asInstanceOf')}(this, ${fromData}, ${data})` : code`${fromData}(${data})`};
      }${separator}`;
  };
  const decoders = (): Piece[] => [
    decoder(code`fromJson`, code`text: string`, code`${scope.runtime('decode')}(RULES, text)`),
    lines([
      code`/** As fromJson, for data that is decoded already. */`,
      decoder(code`fromValue`, code`value: unknown`, code`${scope.runtime('validValue')}(RULES, value)`),
    ]),
    (type.kinds & OBJECT) !== 0 &&
      decoder(
        code`fromForm`,
        code`form: ${scope.runtimeType('Form')}`,
        code`${scope.runtime('decodeForm')}(RULES, form${fieldsArgument(scope)})`,
      ),
  ];

  return paragraphs([
    ...(readsOneClass(scope) ? [] : decoders()),
    code`
    ${modifier}isValid(value: unknown): value is ${guarded} {
        return ${scope.runtime('passes')}(${scope.exportOf(node, 'validate%')}, ${binaryKeys.length > 0 ? code`RULES.files?.mask(value)` : code`value`});
    }${separator}`,
    code`
    ${modifier}get '~standard'(): ${scope.runtimeType('StandardProps')}<${guarded}, ${result}> {
        return ${scope.runtime('standardProps')}(this);
    }${separator}`,
  ]);
}
