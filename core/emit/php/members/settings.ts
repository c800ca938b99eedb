import type { Entry } from '../../../model/declarations/declaration.ts';
import { hasBranchFilters } from '../../../model/properties.ts';
import type { Piece } from '../../syntax/code.ts';
import { type Code, code, lines, textOf } from '../../syntax/code.ts';
import type { ModelScope, SchemaScope } from '../class-scope.ts';
import { transformedClasses } from '../hydration/filters.ts';
import { literal, stackedArray, string } from '../syntax/escape.ts';
import type { Field } from './fields.ts';

function constant(name: Code, value: Code): Code {
  return code`protected const ${name} = ${value};`;
}

function keyList(name: Code, keys: readonly string[]): Piece {
  return keys.length > 0 && constant(name, stackedArray(keys.map(string)));
}

function keyEntry({ key, name, quotedKey }: Field): Code {
  return textOf(name) === key ? quotedKey : code`'${name}' => ${quotedKey}`;
}

/** The constants that the runtime reads of a class that reads whole values. An enum inherits none, so it states them all. */
export function entrySettings({ holdsFilters }: Entry, { options, declaration }: SchemaScope): Code {
  const isEnum = declaration.kind === 'enum';
  return lines([
    (!options.collectErrors || isEnum) && constant(code`COLLECTS_ERRORS`, literal(options.collectErrors)),
    (holdsFilters || isEnum) &&
      constant(code`TRANSFORMED`, holdsFilters ? transformedClasses(declaration.id.optionsInUse) : code`[]`),
  ]);
}

export function modelSettings(fields: readonly Field[], scope: ModelScope): Code {
  const { id, entry, spannedKeys, delegatedKeys, writeOnlyKeys } = scope.declaration;
  const hidden = fields.filter(({ verbs }) => !verbs.includes('get'));
  const rewritesOutput =
    entry.holdsFilters ||
    [id.document.graph, ...id.document.graph.used].some(
      ({ options, plugins }) => options.hideWriteOnly || plugins.offer('extendClass'),
    );
  return lines([
    constant(code`GENERATED_CLASS`, code`self::class`),
    scope.declaration.readsInOnePass && constant(code`ONE_PASS_CLASS`, code`self::class`),
    fields.length > 0 && constant(code`PROPERTY_KEYS`, stackedArray(fields.map(keyEntry))),
    entrySettings(entry, scope),
    rewritesOutput && constant(code`REWRITES_OUTPUT`, code`true`),
    spannedKeys
      ? keyList(
          code`SPANNED_KEYS`,
          fields.map(({ key }) => key).filter((key) => spannedKeys.has(key)),
        )
      : constant(code`SPANNED_KEYS`, code`null`),
    keyList(
      code`BRANCH_FILTERED_KEYS`,
      fields.filter(hasBranchFilters).map(({ key }) => key),
    ),
    keyList(code`DELEGATED_KEYS`, delegatedKeys),
    keyList(code`WRITE_ONLY_KEYS`, writeOnlyKeys),
    hidden.length > 0 && constant(code`HIDDEN`, stackedArray(hidden.map(({ quotedKey }) => quotedKey))),
  ]);
}
