import type {
  AliasDeclaration,
  ChecksDeclaration,
  Entry,
  EnumDeclaration,
} from '../../model/declarations/declaration.ts';
import { sharesBase } from '../../model/declarations/ownership.ts';
import type { Property } from '../../model/properties.ts';
import { typeOf } from '../../model/types/value-type.ts';
import { baseOf } from '../../schema/graph/discriminator.ts';
import { bracketed, type Code, code, join, lines, type Piece, paragraphs, stacked, word } from '../syntax/code.ts';
import { annotationTags, docBlock, summary } from '../syntax/comments.ts';
import { declareCheck } from '../validation/check-function.ts';
import { entryPoints, heritageOf } from './entry-points.ts';
import { dropMembers, modelMembers } from './members.ts';
import type { ModelModule, ModuleScope, SchemaModule } from './module-scope.ts';
import { hasReader, read } from './readers.ts';
import { key, literal, stackedArray, string } from './syntax/escape.ts';
import { propertyType, readsAsIs, typeFor, type View } from './types.ts';

function objectType(properties: readonly Property[], view: View, scope: ModelModule): Code {
  const entries = properties.map((property) => {
    const { key: name, isRequired, skipsNull } = property;
    return code`readonly ${key(name)}${!isRequired && code`?`}: ${propertyType(property, view, scope)}${skipsNull && code` | null`};`;
  });
  const { type: undeclared, areExpected } = scope.declaration.undeclared;
  // Without an index signature, the compiler catches a misspelt key.
  const rest = properties.length === 0 ? typeFor(undeclared, view, scope) : areExpected && code`unknown`;
  return code`
    {
        ${lines([...entries, rest && code`readonly [key: string]: ${rest};`])}
    }`;
}

/** The constructor, for a caller who leaves out the tags. */
function createMethod(properties: readonly Property[], scope: ModelModule): Piece {
  const { id: node, filledTags, methods } = scope.declaration;
  if (!methods.has('create()')) return undefined;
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

function parameterMethod(scope: ModelModule): Piece {
  const { methods } = scope.declaration;
  const isQuery = methods.has('toQueryString()');
  if (!isQuery && !methods.has('toParameters()')) return undefined;
  return code`
    ${isQuery ? code`toQueryString(): string` : code`toParameters(): { [name: string]: string }`} {
        return ${scope.runtime(isQuery ? 'writeQuery' : 'writeParameters')}(this.toJSON(), ENCODING, RULES.name);
    }`;
}

function modelDeclarations(doc: Code, scope: ModelModule): Piece[] {
  const { id: node, entry, properties, undeclared, keeps } = scope.declaration;
  const name = scope.exportOf(node, '%');
  const data = scope.exportOf(node, '%Data');
  const input = scope.exportOf(node, '%Input');
  const takesOnlyData =
    [undeclared.type, ...properties.map((property) => property.type)].every(readsAsIs) &&
    !properties.some(({ upload }) => upload);
  const members = paragraphs([
    createMethod(properties, scope),
    entryPoints(entry, scope),
    modelMembers(properties, scope),
    parameterMethod(scope),
  ]);
  const { base, declaration } = heritageOf(scope.runtime('Model'), scope);
  const interfaces = scope.declaration.implements.map((each) => scope.exportOf(each, '%', true));
  return [
    code`export interface ${data} ${objectType(properties, 'data', scope)}`,
    takesOnlyData
      ? code`export type ${input} = ${data};`
      : code`export interface ${input} ${objectType(properties, 'input', scope)}`,
    declaration,
    code`
      ${doc}
      export class ${name} extends ${base}<${data}, ${input}>${interfaces.length > 0 && code` implements ${join(interfaces, ', ')}`} {
          constructor(data: ${input}) {
              super(data, RULES);
              ${keeps && dropMembers(properties, keeps, scope)}
          }

          ${members}
      }`,
  ];
}

function objectOf(members: Code): Code {
  return code`
    {
        ${members}
    }`;
}

/** What is no model is a type too, and a root has one for its data. */
function typeAndValue(meaning: Code, value: Piece, doc: Code, scope: SchemaModule): Piece[] {
  const { id, isRoot, type } = scope.declaration;
  const name = scope.exportOf(id, '%');
  return [
    isRoot && code`export type ${scope.exportOf(id, '%Data')} = ${typeFor(type, 'data', scope)};`,
    code`export type ${name} = ${meaning};`,
    lines([doc, code`export const ${name} = ${value};`]),
  ];
}

/** An enum is an object with its cases. */
function enumDeclarations(doc: Code, scope: ModuleScope<EnumDeclaration>): Piece[] {
  const { enumeration, entry } = scope.declaration;
  const entries = enumeration.cases.map(({ name, value }) => code`${key(name)}: ${literal(value)},`);
  const cases = code`${objectOf(lines(entries))} as const`;
  const methods = entry && objectOf(entryPoints(entry, scope));
  const value = methods ? code`/* @__PURE__ */ ${scope.runtime('withMethods')}(${cases}, ${methods})` : cases;
  return typeAndValue(
    join(
      enumeration.cases.map((own) => literal(own.value)),
      ' | ',
    ),
    value,
    doc,
    scope,
  );
}

/** A root that is no model is an object with `fromJson` and the like, or a subclass of the model that it refers to. */
function rootDeclarations(doc: Code, scope: ModuleScope<AliasDeclaration | ChecksDeclaration>): Piece[] {
  const { declaration } = scope;
  if (!declaration.isRoot || !declaration.entry) return [];
  const methods = objectOf(entryPoints(declaration.entry, scope));
  const meaning = typeFor(declaration.type, 'getter', scope);
  if (declaration.kind !== 'alias') return typeAndValue(meaning, methods, doc, scope);
  const heritage = heritageOf(scope.exportOf(declaration.parent, '%'), scope);
  return [heritage.declaration, ...typeAndValue(meaning, code`class extends ${heritage.base} ${methods}`, doc, scope)];
}

/** What the runtime knows of a schema. */
function rulesConstant({ binaryKeys }: Entry, scope: SchemaModule): Code {
  const { declaration } = scope;
  const model = declaration.kind === 'model' ? declaration : undefined;
  const getters = model && [
    ...model.properties.map((property) => code`${word(property.accessor)}: ${string(property.key)}`),
    model.methods.has('additionalProperties') && code`additionalProperties: null`,
  ];
  const entries = [
    code`name: '${scope.exportOf(declaration.id, '%')}'`,
    code`validate: ${scope.exportOf(declaration.id, 'validate%')}`,
    getters && code`getters: ${stacked(code`{`, getters, code`}`)}`,
    model && model.omittedAccessors.length > 0 && code`omitted: ${stackedArray(model.omittedAccessors.map(string))}`,
    model && model.writeOnlyKeys.length > 0 && code`writeOnly: ${stackedArray(model.writeOnlyKeys.map(string))}`,
    !scope.options.collectErrors && code`stopsAtFirst: true`,
    model?.keeps && code`dropsUndeclared: true`,
    binaryKeys.length > 0 && code`files: /* @__PURE__ */ new ${scope.runtime('Files')}(${literal(binaryKeys)})`,
  ];
  return paragraphs([
    code`const RULES: ${scope.runtimeType('Rules')} = ${bracketed(code`{`, entries, code`}`)};`,
    model?.encoding && code`const ENCODING: ${scope.runtimeType('Encoding')} = ${literal(model.encoding)};`,
  ]);
}

/** A module around what `exported` gives, with the checks of its schema. */
function moduleAround<Scope extends SchemaModule>(
  exported: (doc: Code, scope: Scope) => Piece[],
): (scope: Scope) => Code {
  return (scope) => {
    const { id, entry, isPublic } = scope.declaration;
    const own = typeOf(id);
    const declarations = paragraphs([
      ...exported(docBlock(summary(id.keywords), annotationTags(id.keywords)), scope),
      declareCheck(scope.exportOf(id, 'validate%'), id, 'public', scope),
      sharesBase(id) && declareCheck(scope.exportOf(id, 'inherits%'), baseOf(id), 'public', scope),
      hasReader(own) &&
        code`
        export function ${scope.exportOf(id, 'read%')}(value: unknown): unknown {
            return ${read(own, code`value`, undefined, scope)};
        }`,
      scope.writeHelpers(),
    ]);
    return paragraphs([isPublic && entry && rulesConstant(entry, scope), scope.writeConstants(), declarations]);
  };
}

export const modelModule = moduleAround(modelDeclarations);
export const enumModule = moduleAround(enumDeclarations);
export const rootModule = moduleAround(rootDeclarations);
