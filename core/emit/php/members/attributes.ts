import type { AttributeGroup } from '../../../config/types.ts';
import type { RuntimeClass } from '../../../runtime/php-api.ts';
import type { SchemaNode } from '../../../schema/graph/node.ts';
import { stringify } from '../../../support/json.ts';
import type { Place } from '../../../support/problem.ts';
import { type Code, code, lines, type Piece } from '../../syntax/code.ts';
import type { ClassScope, SchemaScope } from '../class-scope.ts';
import { string } from '../syntax/escape.ts';
import { classParts, propertyParts } from './additions.ts';
import type { Field } from './fields.ts';

type AttributeName = RuntimeClass extends infer Class
  ? Class extends `Attributes\\${infer Name}`
    ? Name
    : never
  : never;

function attribute(scope: ClassScope, name: AttributeName, argument?: string | Place): Piece {
  if (!scope.options.attributes) return undefined;
  const text = typeof argument === 'object' ? scope.pointerTo(argument) : argument !== undefined && string(argument);
  return code`#[${scope.runtime(`Attributes\\${name}`)}${text && code`(${text})`}]`;
}

function isWanted({ options }: ClassScope, group: AttributeGroup): boolean {
  return options.attributes !== false && options.attributes.includes(group);
}

export function internalAttribute(scope: ClassScope): Piece {
  return attribute(scope, 'Internal');
}

function optional(scope: ClassScope, group: AttributeGroup, name: AttributeName, applies: boolean | undefined): Piece {
  return applies && isWanted(scope, group) && attribute(scope, name);
}

function schemaText(scope: ClassScope, node: SchemaNode | undefined): Piece {
  return node && isWanted(scope, 'jsonSchema') && attribute(scope, 'JsonSchema', stringify(node.site.value));
}

export function classAttributes(scope: SchemaScope): Code {
  const node = scope.declaration.id;
  return lines([
    // The pointer leads to the class that callers use, not to its strict view.
    !node.scope.view.isStrict && attribute(scope, 'JsonPointer', node),
    optional(scope, 'deprecated', 'Deprecated', node.keywords.deprecated),
    isWanted(scope, 'source') && attribute(scope, 'Source', node.document.label),
    schemaText(scope, node),
    ...classParts(scope, 'attributes').map((text) => code`#[${text}]`),
  ]);
}

export function propertyAttributes(field: Field, scope: ClassScope): Code {
  return lines([
    attribute(scope, 'JsonPointer', field.place),
    attribute(scope, 'SchemaName', field.key),
    optional(scope, 'required', 'Required', field.isRequired),
    optional(scope, 'readWriteOnly', 'ReadOnlyProperty', field.notes.readOnly),
    optional(scope, 'readWriteOnly', 'WriteOnlyProperty', field.notes.writeOnly),
    optional(scope, 'deprecated', 'Deprecated', field.notes.deprecated),
    schemaText(scope, field.schemas.at(-1)),
    ...propertyParts(scope, field.key, 'attributes').map((text) => code`#[${text}]`),
  ]);
}
