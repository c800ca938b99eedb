import type { Kinds } from '../../ir/kinds.ts';
import type { ApplicatorConstraints } from '../../keywords/applicators.ts';
import type { ValueConstraints } from '../../keywords/index.ts';
import type { PluginRule } from '../../plugins/plugin.ts';
import type { Json } from '../../support/json.ts';
import type { Problem } from '../../support/problem.ts';
import type { Filter } from './filters.ts';

export interface Reference {
  readonly keyword: '$ref' | '$dynamicRef' | '$recursiveRef';
  readonly text: string;
}

export interface Discriminator {
  readonly property: string;
  readonly mapping: ReadonlyMap<string, string>;
  readonly defaultMapping: string | undefined;
}

export interface CustomRule extends PluginRule {
  readonly keyword: string;
  readonly on: Kinds;
}

export interface Annotations {
  readonly title?: string;
  readonly description?: string;
  readonly default?: Json;
  readonly examples?: readonly Json[];
  readonly deprecated?: boolean;
  readonly readOnly?: boolean;
  readonly writeOnly?: boolean;
}

/** The constraints that are in neither table of keywords, since every stage has to know them. */
export interface CoreConstraints {
  /** The schema `false`. */
  readonly never?: boolean;
  readonly type?: Kinds;
  /** Null is valid whatever the other keywords say. */
  readonly nullable?: boolean;
  readonly references?: readonly Reference[];
  readonly discriminator?: Discriminator;

  /** From `denyAdditionalProperties`: an object takes only what its composition declares. */
  readonly closed?: boolean;
  readonly filters?: readonly Filter[];
  /** From plugins. */
  readonly custom?: readonly CustomRule[];
}

export interface Constraints extends CoreConstraints, ValueConstraints, ApplicatorConstraints {}

/** A schema in the one form that all dialects are read into: that of 2020-12. */
export interface Keywords extends Constraints, Annotations {
  /** The items that `contains` matches count as evaluated. */
  readonly containsEvaluates?: boolean;
  /** It is `nullable` only because of `implicitNull`. */
  readonly isImplicitlyNullable?: boolean;
  /** Under `tolerant`: what the schema lists or states, though any value of its type is valid. */
  readonly knownValues?: readonly Json[];
  readonly knownFormat?: string;
  /** The names of an enum's values, by position. */
  readonly caseNames?: readonly string[];
  /** Under `directions`: the properties that travel only the other way. Any value is valid, and a model drops it. */
  readonly omitted?: readonly string[];
  /** A string is bytes, and may be given as a file. It says so as `format: binary` does, or only by its content's type. */
  readonly binary?: 'format' | 'content';
  /** What the document calls a keyword, where that differs. */
  readonly spelling?: Readonly<Partial<Record<keyof Constraints, string>>>;
  readonly problems?: readonly Problem[];
}

const INERT: ReadonlySet<string> = new Set<Exclude<keyof Keywords, keyof Constraints>>([
  ...(['title', 'description', 'default', 'examples', 'deprecated', 'readOnly', 'writeOnly'] as const),
  ...(['containsEvaluates', 'isImplicitlyNullable', 'spelling', 'problems'] as const),
  ...(['knownValues', 'knownFormat', 'caseNames', 'omitted', 'binary'] as const),
]);

/** The keywords that have a say in whether a value is valid. */
export function constraintNames(keywords: Keywords): (keyof Constraints)[] {
  const names: string[] = [];
  for (const name in keywords) if (!INERT.has(name)) names.push(name);
  return names as (keyof Constraints)[];
}

export function spell(keywords: Keywords, name: keyof Constraints): string {
  return keywords.spelling?.[name] ?? name;
}
