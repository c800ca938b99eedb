import { hasWideParameters, type Verb } from '../../../model/declarations/api.ts';
import { type Code, code, isSameCode, lines, paragraphs } from '../../syntax/code.ts';
import { annotationTags, docBlock, summary } from '../../syntax/comments.ts';
import type { ClassScope, ModelScope } from '../class-scope.ts';
import { method, publicFunction } from '../syntax/method.ts';
import { nativeType, preciseType } from '../types/doc-types.ts';
import { propertyParts } from './additions.ts';
import { valueParameter } from './arguments.ts';
import type { Field } from './fields.ts';

function getter(field: Field, scope: ClassScope): Code {
  const doc = preciseType(field.type, scope, field.style);
  return method({
    doc: docBlock(summary(field.notes), lines([annotationTags(field.notes), doc && code`@return ${doc}`])),
    head: publicFunction(`get${field.accessor}`),
    returns: nativeType(field.type, scope, field.style),
    body: paragraphs([...propertyParts(scope, field.key, 'inGetter'), code`return $this->${field.name};`]),
  });
}

function hookedSetter(field: Field, scope: ModelScope): Code | undefined {
  const { key, quotedKey, parameter } = field;
  const before = propertyParts(scope, key, 'beforeSet');
  const after = propertyParts(scope, key, 'afterSet');
  if (before.length + after.length === 0) return undefined;
  const { value } = valueParameter(
    { ...field, parameter: code`$value` },
    hasWideParameters(field, scope.declaration),
    scope,
  );
  const change = code`$this->changeMembers([${quotedKey} => ${value}]);`;
  return paragraphs([
    lines([!isSameCode(parameter, code`$value`) && code`$value = ${parameter};`, ...before, change, ...after]),
    code`return $this;`,
  ]);
}

export function accessors(field: Field, scope: ModelScope): Code {
  const { accessor, quotedKey, verbs } = field;
  const taken = valueParameter(field, hasWideParameters(field, scope.declaration), scope);
  const deprecated = field.notes.deprecated && code`@deprecated`;
  const writer = (verb: Verb, action: (value: Code) => Code): Code =>
    method({
      doc: docBlock(lines([deprecated, taken.tag])),
      head: publicFunction(verb + accessor),
      parameters: [taken.declaration],
      returns: code`static`,
      body: (verb === 'set' && hookedSetter(field, scope)) || code`return $this->${action(taken.value)};`,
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
