import { ARRAY, OBJECT } from '../../../ir/kinds.ts';
import type { Verb } from '../../../model/declarations/api.ts';
import type { ValueType } from '../../../model/types/value-type.ts';
import { type Code, code, isSameCode, lines, type Piece, paragraphs } from '../../syntax/code.ts';
import { annotationTags, docBlock, summary } from '../../syntax/comments.ts';
import { THEN } from '../../syntax/expression.ts';
import type { ClassScope } from '../class-scope.ts';
import { resultsAsData } from '../hydration/filters.ts';
import { method, publicFunction } from '../syntax/method.ts';
import { nativeType, preciseType, type TypeStyle } from '../types/doc-types.ts';
import { propertyParts } from './additions.ts';
import type { Field } from './fields.ts';

export function paramTag(type: ValueType, parameter: Code, scope: ClassScope, style?: TypeStyle): Piece {
  const doc = preciseType(type, scope, style);
  return doc && code`@param ${doc} ${parameter}`;
}

/** An array that can only stand for an object is one, whatever its keys are. */
export function asInput(type: ValueType, given: Code, scope: ClassScope, mayBeOther = false): Code {
  const { kinds, objects } = type;
  const value = resultsAsData(type, given, mayBeOther ? 'optional' : 'typed', scope);
  if (kinds & ARRAY || !objects.some(({ shape }) => shape.is === 'map')) return value;
  const isOnlyMap = kinds === OBJECT && !mayBeOther && objects.every(({ shape }) => shape.is === 'map');
  return isOnlyMap ? code`(object) ${value}` : code`\is_array(${given}) ${THEN} (object) ${value} : ${given}`;
}

function getter(field: Field, scope: ClassScope): Code {
  const doc = preciseType(field.type, scope, field.style);
  return method({
    doc: docBlock(summary(field.notes), lines([annotationTags(field.notes), doc && code`@return ${doc}`])),
    head: publicFunction(`get${field.accessor}`),
    returns: nativeType(field.type, scope, field.style),
    body: paragraphs([...propertyParts(scope, field.key, 'inGetter'), code`return $this->${field.name};`]),
  });
}

function hookedSetter({ key, quotedKey, parameter, type }: Field, scope: ClassScope): Code | undefined {
  const before = propertyParts(scope, key, 'beforeSet');
  const after = propertyParts(scope, key, 'afterSet');
  if (before.length + after.length === 0) return undefined;
  const change = code`$this->changeMembers([${quotedKey} => ${asInput(type, code`$value`, scope)}]);`;
  return paragraphs([
    lines([!isSameCode(parameter, code`$value`) && code`$value = ${parameter};`, ...before, change, ...after]),
    code`return $this;`,
  ]);
}

export function accessors(field: Field, scope: ClassScope): Code {
  const { accessor, type, parameter, quotedKey, verbs } = field;
  const deprecated = field.notes.deprecated && code`@deprecated`;
  const writer = (verb: Verb, action: (value: Code) => Code): Code =>
    method({
      doc: docBlock(lines([deprecated, paramTag(type, parameter, scope)])),
      head: publicFunction(verb + accessor),
      parameters: [code`${nativeType(type, scope)} ${parameter}`],
      returns: code`static`,
      body:
        (verb === 'set' && hookedSetter(field, scope)) ||
        code`return $this->${action(asInput(type, parameter, scope))};`,
    });
  const withoutValue = (verb: Verb, returns: Code, call: Code): Code =>
    method({ head: publicFunction(verb + accessor), returns, body: code`return $this->${call}(${quotedKey});` });
  const methodFor = (verb: Verb): Code => {
    switch (verb) {
      case 'get':
        return getter(field, scope);
      case 'has':
        return withoutValue(verb, code`bool`, code`holdsMember`);
      case 'with':
        return writer(verb, (value) => code`copyWith(${quotedKey}, ${value})`);
      case 'without':
        return withoutValue(verb, code`static`, code`copyWithoutKey`);
      case 'set':
        return writer(verb, (value) => code`changeMembers([${quotedKey} => ${value}])`);
    }
  };
  return paragraphs(verbs.map(methodFor));
}
