/** From the gravest down. */
export const IMPACTS = ['breaks-code', 'rejects-data', 'needs-review', 'safe'] as const;
export type Impact = (typeof IMPACTS)[number];

/** Users name these in their configs, so an id never changes its meaning. docs/changes.md explains each. */
export const RULE_IDS = [
  'required-added',
  'type-narrowed',
  'value-removed',
  'branch-removed',
  'branches-overlap',
  'closed',
  'rule-tightened',
  'too-complex',
  'property-added',
  'required-removed',
  'type-widened',
  'value-added',
  'branch-added',
  'rule-loosened',
  'class-added',
  'class-removed',
  'class-renamed',
  'property-renamed',
  'method-removed',
  'return-type',
  'create-parameter',
  'create-order',
  'case-added',
  'case-removed',
  'default-changed',
  'deprecated',
  'operation-removed',
  'operation-model',
  'parameter-type',
  'supertype-removed',
  'behaviour-changed',
  'operation-added',
  'parameter-removed',
  'parameter-style',
  'media-type-removed',
  'status-removed',
  'status-added',
  'header-removed',
  'security-tightened',
  'argument-order',
  'setting-changed',
  'no-lock',
] as const;
export type RuleId = (typeof RULE_IDS)[number];

export type ChangeRules = ReadonlyMap<string, Impact | 'ignore'>;

/** A known break. It has one of `model` and `operation`, as a glob. */
export interface Acceptance {
  readonly rule: RuleId;
  readonly model?: string;
  readonly operation?: string;
  readonly reason: string;
}

/** What a config has under `changes`. */
export interface ChangePolicy {
  readonly rules: ChangeRules;
  readonly accept: readonly Acceptance[];
}
