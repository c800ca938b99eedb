import type { Property } from '../../model/properties.ts';
import { typeOf } from '../../model/types/value-type.ts';
import { bracketed, type Code, code, join, lines, type Piece, paragraphs, word } from '../syntax/code.ts';
import { annotationTags, docBlock, summary } from '../syntax/comments.ts';
import { declareCheck } from '../validation/check-function.ts';
import { entryPoints } from './entry-points.ts';
import { dropMembers, modelMembers, withAccessors } from './members.ts';
import type { ModuleScope } from './module-scope.ts';
import { hasReader, read } from './readers.ts';
import { key, literal, string } from './syntax/escape.ts';
import { propertyType, readsAsIs, typeFor, type View } from './types.ts';

function objectType(properties: readonly Property[], view: View, scope: ModuleScope): Code {
  const entries = properties.map((property) => {
    const { key: name, isRequired, skipsNull } = property;
    return code`readonly ${key(name)}${!isRequired && code`?`}: ${propertyType(property, view, scope)}${skipsNull && code` | null`};`;
  });
  const { type: undeclared, areExpected } = scope.spec.undeclared;
  // Without an index signature, the compiler catches a misspelt key.
  const rest = properties.length === 0 ? typeFor(undeclared, view, scope) : areExpected && code`unknown`;
  return code`
    {
        ${lines([...entries, rest && code`readonly [key: string]: ${rest};`])}
    }`;
}

/** The constructor, for a caller who leaves out the tags. */
function createMethod(properties: readonly Property[], scope: ModuleScope): Piece {
  const { node, filledTags } = scope.spec;
  if (filledTags.size === 0) return undefined;
  scope.expose('create()');
  const relaxed = properties.map((property) =>
    filledTags.has(property.key) ? { ...property, isRequired: false } : property,
  );
  const tags = [...filledTags].map(([name, tag]) => code`${key(name)}: ${literal(tag)}`);
  const name = scope.exportOf(node, '%');
  return code`
    static create(data: ${objectType(relaxed, 'input', scope)}${relaxed.every(({ isRequired }) => !isRequired) && code` = {}`}): ${name} {
        return new this({ ${join(tags, ', ')}, ...data } as ${scope.exportOf(node, '%Input')});
    }`;
}

function parameterMethod(scope: ModuleScope): Piece {
  const { encoding } = scope.spec;
  if (!encoding) return undefined;
  const isQuery = encoding.location === 'query';
  scope.expose(isQuery ? 'toQueryString()' : 'toParameters()');
  return code`
    ${isQuery ? code`toQueryString(): string` : code`toParameters(): { [name: string]: string }`} {
        return ${scope.runtime(isQuery ? 'writeQuery' : 'writeParameters')}(this.toJSON(), ENCODING, RULES.name);
    }`;
}

function modelDeclarations(properties: readonly Property[], doc: Code, scope: ModuleScope): Piece[] {
  const { node, undeclared, keeps } = scope.spec;
  const [name, data, input] = [
    scope.exportOf(node, '%'),
    scope.exportOf(node, '%Data'),
    scope.exportOf(node, '%Input'),
  ];
  const takesOnlyData =
    [undeclared.type, ...properties.map((property) => property.type)].every(readsAsIs) &&
    !properties.some(({ isBinary }) => isBinary);
  const members = paragraphs([
    createMethod(properties, scope),
    entryPoints(scope),
    modelMembers(properties, scope),
    parameterMethod(scope),
  ]);
  const interfaces = scope.spec.implements.map((each) => scope.exportOf(each, '%', true));
  return [
    code`export interface ${data} ${objectType(properties, 'data', scope)}`,
    takesOnlyData
      ? code`export type ${input} = ${data};`
      : code`export interface ${input} ${objectType(properties, 'input', scope)}`,
    code`
      ${doc}
      export class ${name} extends ${scope.runtime('Model')}<${data}, ${input}>${interfaces.length > 0 && code` implements ${join(interfaces, ', ')}`} {
          constructor(data: ${input}) {
              super(data, RULES);
              ${keeps && dropMembers(properties, keeps, scope)}
          }

          ${members}
      }`,
  ];
}

/**
 * A root that is no model is an object with `fromJson`, `fromValue` and `isValid`, or a subclass of the model that it
 * refers to. An enum is an object with its cases. Each is a type too.
 */
function valueDeclarations(doc: Code, scope: ModuleScope): Piece[] {
  const { node, type, enumeration, isRoot, parent } = scope.spec;
  if (!isRoot && !enumeration) return [];
  const name = scope.exportOf(node, '%');
  const objectOf = (members: Code): Code => code`
    {
        ${members}
    }`;
  const cases =
    enumeration &&
    code`${objectOf(lines(enumeration.cases.map(({ name: own, value }) => code`${key(own)}: ${literal(value)},`)))} as const`;
  const methods = isRoot && objectOf(entryPoints(scope));
  const plain =
    cases && methods ? code`/* @__PURE__ */ ${scope.runtime('withMethods')}(${cases}, ${methods})` : cases || methods;
  const value = parent ? code`class extends ${scope.exportOf(parent, '%')} ${methods}` : plain;
  const meaning = enumeration
    ? join(
        enumeration.cases.map((own) => literal(own.value)),
        ' | ',
      )
    : typeFor(type, 'getter', scope);
  return [
    isRoot && code`export type ${scope.exportOf(node, '%Data')} = ${typeFor(type, 'data', scope)};`,
    code`export type ${name} = ${meaning};`,
    lines([doc, code`export const ${name} = ${value};`]),
  ];
}

/** What the runtime knows of a schema. */
function rulesConstant(validate: Code, scope: ModuleScope): Code {
  const { node, properties, undeclared, keeps, binaryKeys } = scope.spec;
  const getters = properties && [
    ...withAccessors(properties).map((property) => code`${word(property.accessor)}: ${string(property.key)}`),
    undeclared.areExpected && code`additionalProperties: null`,
  ];
  const entries = [
    code`name: '${scope.exportOf(node, '%')}'`,
    code`validate: ${validate}`,
    getters && code`getters: ${bracketed(code`{`, getters, code`}`)}`,
    !scope.options.collectErrors && code`stopsAtFirst: true`,
    keeps && code`dropsUndeclared: true`,
    binaryKeys.length > 0 && code`files: new ${scope.runtime('Files')}(${literal(binaryKeys)})`,
  ];
  return code`const RULES: ${scope.runtimeType('Rules')} = ${bracketed(code`{`, entries, code`}`)};`;
}

export function moduleBody(scope: ModuleScope): Code {
  const { node, properties, isRoot, encoding } = scope.spec;
  const doc = docBlock(summary(node.keywords), annotationTags(node.keywords));
  const validate = scope.exportOf(node, 'validate%');
  const own = typeOf(node);
  const declarations = paragraphs([
    ...(properties ? modelDeclarations(properties, doc, scope) : valueDeclarations(doc, scope)),
    declareCheck(validate, node, 'public', scope),
    hasReader(own) &&
      code`
      export function ${scope.exportOf(node, 'read%')}(value: unknown): unknown {
          return ${read(own, code`value`, undefined, scope)};
      }`,
    scope.writeHelpers(),
  ]);
  const rules = (isRoot || properties) && rulesConstant(validate, scope);
  const styles = encoding && code`const ENCODING: ${scope.runtimeType('Encoding')} = ${literal(encoding)};`;
  return paragraphs([rules, styles, scope.writeConstants(), declarations]);
}
