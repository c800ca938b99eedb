import { ARRAY, NULL, OBJECT } from '../../../ir/kinds.ts';
import { hasWideParameters } from '../../../model/declarations/api.ts';
import { classesIn, conversionsIn, scalarDataOf } from '../../../model/types/value-type.ts';
import { type Code, code, isSameCode, lines, paragraphs } from '../../syntax/code.ts';
import { docBlock, summary } from '../../syntax/comments.ts';
import type { ModelScope } from '../class-scope.ts';
import { identifier } from '../syntax/escape.ts';
import { method } from '../syntax/method.ts';
import { nativeUnion, preciseType } from '../types/doc-types.ts';
import type { UnionMember } from '../types/union.ts';
import { ARRAY_MEMBER, MIXED, printNative, printUnion, unionOfParts } from '../types/union.ts';
import { wideTypeOf, withFittingDates } from './arguments.ts';
import type { Field } from './fields.ts';
import { resultsAsData } from './results-as-data.ts';

export const BUILDER_SUFFIX = 'Builder';

/** Where the model has a model, a builder also takes an array or another builder; where a case or a date, its value. */
function looseTypes(field: Field, scope: ModelScope): { native: Code; isMixed?: true; doc: Code | undefined } {
  const { type } = field;
  const isWide = hasWideParameters(field, scope.declaration);
  const style = { orNull: true };
  const native = isWide ? wideTypeOf(field, true, scope).native : nativeUnion(type, scope, style);
  if (native === MIXED) return { native: code`mixed`, isMixed: true, doc: undefined };
  const isLoose = isWide || classesIn(type).length > 0 || conversionsIn(type).some(({ replaced }) => replaced);
  if (!isLoose) return { native: printNative(native, scope), doc: preciseType(type, scope, style) };
  const scalars = { ...scalarDataOf(type), values: undefined };
  const isArray = ({ name }: UnionMember): boolean => isSameCode(name, ARRAY_MEMBER.name);
  const own = [
    ...native.members.filter((member) => !isArray(member)),
    ...(scalars.kinds & ~NULL ? nativeUnion(scalars, scope).members : []),
    type.objects.some(({ shape }) => shape.is === 'class') && scope.runtime('Interfaces\\BuilderInterface'),
  ];
  const takesArray = (type.kinds & (OBJECT | ARRAY)) !== 0 || native.members.some(isArray);
  return {
    native: printUnion(unionOfParts([...own, takesArray && ARRAY_MEMBER], true), scope),
    doc: takesArray ? printUnion(unionOfParts([...own, code`array<mixed>`], true), scope) : undefined,
  };
}

function accessors(field: Field, scope: ModelScope): Code {
  const { accessor, parameter, quotedKey } = field;
  const { native, isMixed, doc } = looseTypes(field, scope);
  const data = resultsAsData(field.type, parameter, 'loose', scope);
  const value = hasWideParameters(field, scope.declaration) ? withFittingDates(field.type, data, scope) : data;
  return paragraphs([
    method({
      doc: docBlock(doc && code`@return ${doc}`),
      head: code`public function ${identifier(`get${accessor}`)}`,
      returns: native,
      body: lines([
        !isMixed && code`/** @var ${doc ?? native} */`,
        code`return $this->modelData[${quotedKey}] ?? null;`,
      ]),
    }),
    method({
      doc: docBlock(summary(field.notes), doc && code`@param ${doc} ${parameter}`),
      head: code`public function ${identifier(`set${accessor}`)}`,
      parameters: [code`${native} ${parameter}`],
      returns: code`static`,
      body: code`return $this->put(${quotedKey}, ${value});`,
    }),
  ]);
}

export function builderDeclaration(fields: readonly Field[], scope: ModelScope): Code {
  scope.isCompanion = true;
  const model = scope.nameOf(scope.declaration.id);
  const validate = method({
    head: code`public function validate`,
    returns: model,
    body: code`return new ${model}($this->modelData);`,
  });
  return code`
    /** Collects the values of a ${model} without checking them. */
    class ${model}${identifier(BUILDER_SUFFIX)} extends ${scope.runtime('Builder')}
    {
        ${paragraphs([...fields.map((field) => accessors(field, scope)), validate, scope.writeHelpers()])}
    }`;
}
