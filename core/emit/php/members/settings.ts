import { isDelegated } from '../../../checks/analysis/spanning-rules.ts';
import { ARRAY, OBJECT } from '../../../ir/kinds.ts';
import { classesIn } from '../../../model/types/value-type.ts';
import { sole } from '../../../support/collections.ts';
import { type Code, code, lines, textOf } from '../../syntax/code.ts';
import type { ClassScope } from '../class-scope.ts';
import { transformedClasses } from '../hydration/filters.ts';
import { isMutable } from '../hydration/hydrate.ts';
import { array, denseArray, literal, string } from '../syntax/escape.ts';
import type { Field } from './fields.ts';

/** What lets a change check less than the whole model. */
function changeSettings(fields: readonly Field[], scope: ClassScope): Code {
  const { node, spannedKeys } = scope.spec;
  if (!spannedKeys) return code`protected const SPANNED_KEYS = null;`;
  const spanned = fields.filter(({ key }) => spannedKeys.has(key)).map(({ key }) => key);
  const isLeftToModel = ({ key, type }: Field): boolean => {
    const [inner, kind] = [sole(classesIn(type)), type.kinds & (OBJECT | ARRAY)];
    return inner !== undefined && (kind === OBJECT || kind === ARRAY) && isDelegated(node, key, kind, inner);
  };
  const delegated = isMutable(scope) ? fields.filter(isLeftToModel).map(({ key }) => key) : [];
  return lines([
    spanned.length > 0 && code`protected const SPANNED_KEYS = ${denseArray(spanned.map(string))};`,
    delegated.length > 0 && code`protected const DELEGATED_KEYS = ${denseArray(delegated.map(string))};`,
  ]);
}

function keyEntry({ key, name, quotedKey }: Field): Code {
  return textOf(name) === key ? quotedKey : code`'${name}' => ${quotedKey}`;
}

/** The constants that the runtime reads. An enum inherits none, so it states them all. */
export function settings(fields: readonly Field[] | undefined, scope: ClassScope): Code {
  const { options, spec } = scope;
  const { graph } = spec.node.document;
  const hidden = (fields ?? []).filter(({ isHidden }) => isHidden);
  const usesFilters = graph.usesFilters.get();
  const rewritesOutput = options.hideWriteOnly || usesFilters || graph.plugins.offer('extendClass');
  return lines([
    fields && code`protected const GENERATED_CLASS = self::class;`,
    fields && fields.length > 0 && code`protected const PROPERTY_KEYS = ${denseArray(fields.map(keyEntry))};`,
    (!options.collectErrors || spec.enumeration) &&
      code`protected const COLLECTS_ERRORS = ${literal(options.collectErrors)};`,
    (usesFilters || spec.enumeration) &&
      code`protected const TRANSFORMED = ${usesFilters ? transformedClasses(options) : code`[]`};`,
    fields && rewritesOutput && code`protected const REWRITES_OUTPUT = true;`,
    fields && changeSettings(fields, scope),
    hidden.length > 0 && code`protected const HIDDEN = ${array(hidden.map(({ quotedKey }) => quotedKey))};`,
  ]);
}
