import { OBJECT } from '../../ir/kinds.ts';
import type { Entry } from '../../model/declarations/declaration.ts';
import { type Code, code, lines, type Piece, paragraphs } from '../syntax/code.ts';
import type { SchemaModule } from './module-scope.ts';
import { read } from './readers.ts';
import { typeFor } from './types.ts';

/** The methods that take a whole value: static ones for a class, else the members of an object. */
export function entryPoints({ binaryKeys }: Entry, scope: SchemaModule): Code {
  const { declaration } = scope;
  const { id: node, type, kind } = declaration;
  const model = declaration.kind === 'model' ? declaration : undefined;
  const isAlwaysModel = model?.isAlwaysModel === true;
  const modifier = kind === 'alias' ? code`static override ` : model && code`static `;
  const separator = !modifier && code`,`;
  const result = typeFor(type, 'getter', scope);
  const guarded = isAlwaysModel || !model ? scope.exportOf(node, '%Data') : typeFor(type, 'data', scope);
  const isOneClass = isAlwaysModel || (kind === 'alias' && type.kinds === OBJECT && type.objects.length === 1);
  const readWhole = (name: Code): Code => code`
    function ${name}(value: unknown): ${result} {
        return ${isAlwaysModel ? code`${scope.runtime('hydrate')}(${scope.exportOf(node, '%')}, value)` : code`${read(type, code`value`, undefined, scope)} as ${result}`};
    }`;

  const decoder = (name: Code, parameter: Code, data: Code, doc?: Code): Code => {
    const fromData = scope.helper('from', node, () => 'Data', readWhole);
    const signature = code`${modifier}${name}(${parameter}): ${result}`;
    // The plain overload serves a call without a class, as in `texts.map(Person.fromJson)`, and a subclass's override.
    const overloads: Piece[] = isOneClass
      ? [
          code`${modifier}${name}<This extends ${result}>(this: ${scope.runtimeType('Subclass')}<This>, ${parameter}): This;`,
          code`${signature};`,
        ]
      : [];
    return lines([
      doc,
      ...overloads,
      code`
      ${signature} {
          return ${modifier ? code`${scope.runtime('asInstanceOf')}(this, ${fromData}, ${data})` : code`${fromData}(${data})`};
      }${separator}`,
    ]);
  };
  const fromForm = (): Code => {
    const reader = model?.encoding && code`, (given) => ${scope.runtime('readParameters')}(given, ENCODING)`;
    const data = code`${scope.runtime('decodeForm')}(RULES, form${reader})`;
    return decoder(code`fromForm`, code`form: ${scope.runtimeType('Form')}`, data);
  };

  return paragraphs([
    decoder(code`fromJson`, code`text: string`, code`${scope.runtime('decode')}(RULES, text)`),
    decoder(
      code`fromValue`,
      code`value: unknown`,
      code`${scope.runtime('validValue')}(RULES, value)`,
      code`/** As fromJson, for data that is decoded already. */`,
    ),
    (type.kinds & OBJECT) !== 0 && fromForm(),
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
