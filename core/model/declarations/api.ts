import type { Language, Options } from '../../config/types.ts';
import { ALWAYS } from '../../ir/predicates.ts';
import { flatMapped, groupBy } from '../../support/collections.ts';
import type { Property } from '../properties.ts';
import { classesIn, conversionsIn, transformationsIn, type ValueType } from '../types/value-type.ts';
import type { ModelDeclaration } from './declaration.ts';

/** What callers can do with a property. */
export type Verb = 'get' | 'has' | 'with' | 'without' | 'set';

/** What a model may offer that belongs to no one property, as a caller writes it. */
export type ModelMethod =
  | 'toArray()'
  | 'toJSON()'
  | 'populate()'
  | 'the builder'
  | 'getAdditionalProperties()'
  | 'getAdditionalProperty()'
  | 'setAdditionalProperty()'
  | 'removeAdditionalProperty()'
  | 'getPatternProperties()'
  | 'additionalProperties'
  | 'create()'
  | 'toQueryString()'
  | 'toParameters()';

type Traits = Readonly<Record<'isRequired' | 'isWritable' | 'isHidden', boolean>>;
type Features = Pick<ModelDeclaration, 'undeclared' | 'keeps' | 'filledTags' | 'encoding'>;

/** The parameters that take what the constructor takes, where that is more than the getter gives. */
export interface WideParameters {
  /** The properties whose parameters do. */
  readonly keys: ReadonlySet<string>;
  /** That of `setAdditionalProperty()` does. */
  readonly hasAdditional: boolean;
}

/** Whether a value of the type, or a part of one, is read as something else than its data. */
export function hasDataForm(type: ValueType): boolean {
  const hasEnumsOrDates = conversionsIn(type).some(({ codecs }) => codecs.some(({ is }) => is !== 'filters'));
  return hasEnumsOrDates || classesIn(type).length + transformationsIn(type).length > 0;
}

/** What the classes of a language offer. */
interface Conventions {
  /** The getter first. */
  verbs(property: Traits): (Verb | false)[];
  accessor(verb: Verb, name: string): string;
  methods(model: Features, options: Options): (ModelMethod | false)[];
  /** Whether the constructor takes more for the property than its other parameters do without `wideSetters`. */
  hasNarrowParameters(property: Property): boolean;
  readonly createsByPosition: boolean;
}

const CONVENTIONS: Readonly<Record<Language, Conventions>> = {
  php: {
    verbs: ({ isRequired, isWritable, isHidden }) => [
      !isHidden && 'get',
      !isRequired && 'has',
      'with',
      !isRequired && 'without',
      isWritable && 'set',
    ],
    accessor: (verb, name) => `${verb}${name}()`,
    methods(
      { undeclared: { additional, patterns }, keeps = ALWAYS },
      { serialization, populate, builders, immutable },
    ) {
      const readsAdditional = additional !== undefined;
      const changesAdditional = readsAdditional && !immutable && keeps === ALWAYS;
      return [
        serialization && 'toArray()',
        serialization && 'toJSON()',
        populate && 'populate()',
        builders && 'the builder',
        readsAdditional && 'getAdditionalProperties()',
        readsAdditional && 'getAdditionalProperty()',
        changesAdditional && 'setAdditionalProperty()',
        changesAdditional && 'removeAdditionalProperty()',
        patterns.length > 0 && 'getPatternProperties()',
      ];
    },
    hasNarrowParameters: ({ type, upload, skipsNull }) => upload !== undefined || skipsNull || hasDataForm(type),
    createsByPosition: true,
  },
  typescript: {
    verbs: ({ isWritable }) => ['get', isWritable && 'set'],
    accessor: (verb, name) => (verb === 'set' ? `${name}=` : name),
    methods: ({ undeclared, filledTags }) => [
      undeclared.areExpected && 'additionalProperties',
      filledTags.size > 0 && 'create()',
    ],
    hasNarrowParameters: ({ verbs, skipsNull }) => skipsNull && verbs.includes('set'),
    createsByPosition: false,
  },
};

export function verbsOf(property: Traits, { language }: Options): Verb[] {
  return CONVENTIONS[language].verbs(property).filter((verb) => verb !== false);
}

export function methodsOf(model: Features, options: Options): Set<ModelMethod> {
  const { encoding } = model;
  const methods = CONVENTIONS[options.language].methods(model, options).filter((method) => method !== false);
  if (encoding && encoding.location !== 'body')
    methods.push(encoding.location === 'query' ? 'toQueryString()' : 'toParameters()');
  return new Set(methods);
}

export function wideParametersOf(
  { properties, undeclared: { additional }, methods }: Pick<ModelDeclaration, 'properties' | 'undeclared' | 'methods'>,
  { wideSetters, language }: Options,
): WideParameters | undefined {
  if (!wideSetters) return undefined;
  return {
    keys: new Set(properties.filter(CONVENTIONS[language].hasNarrowParameters).map(({ key }) => key)),
    hasAdditional: additional !== undefined && methods.has('setAdditionalProperty()') && hasDataForm(additional),
  };
}

/** Whether `create`, `with…` and the setters take for the property what the constructor does, and not the getter's type. */
export function hasWideParameters({ key }: Pick<Property, 'key'>, { wideParameters }: ModelDeclaration): boolean {
  return wideParameters?.keys.has(key) === true;
}

/** A property's members as a caller writes them, the getter first. */
export function accessorsOf(
  { verbs, accessor }: Pick<Property, 'verbs' | 'accessor'>,
  { language }: Options,
): string[] {
  return verbs.map((verb) => CONVENTIONS[language].accessor(verb, accessor));
}

export function readsUndeclared({ methods }: ModelDeclaration): boolean {
  return (['getAdditionalProperties()', 'getPatternProperties()', 'additionalProperties'] as const).some((method) =>
    methods.has(method),
  );
}

/** Whether a caller of `create` must pass the property. */
export function isRequiredArgument({ key, isRequired }: Property, { filledTags }: ModelDeclaration): boolean {
  return isRequired && !filledTags.has(key);
}

/** The keys that `create` takes, in a language where their position counts. */
export function createOrderOf(model: ModelDeclaration): string[] {
  if (!CONVENTIONS[model.id.options.language].createsByPosition) return [];
  const byNeed = groupBy(model.properties, (property) => isRequiredArgument(property, model));
  return flatMapped([true, false], (isRequired) => byNeed.get(isRequired) ?? []).map(({ key }) => key);
}
