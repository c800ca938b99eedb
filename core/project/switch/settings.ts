import type { Trace } from '../../source/php/frame.ts';
import { type ForeignCall, Instance, UNKNOWN, type Value } from '../../source/php/values.ts';
import type { Json, JsonObject } from '../../support/json.ts';
import { readFilter, readFormat } from './filters-and-formats.ts';
import { argumentOf, constructionOf, oldClassOf, type SetupCall } from './generator-calls.ts';
import { type Note, OLD_NAMESPACE } from './note.ts';

/** What a script has told the old generator, in the words of the config. */
export interface Settings {
  /** Absent if it cannot be read. */
  namespace: string | undefined;
  /** The folder of `EnumPostProcessor`, as the script has it. */
  enumFolder?: Value | undefined;
  readonly options: Map<string, Json>;
  readonly filters: Map<string, JsonObject>;
  readonly formats: Map<string, JsonObject>;
  readonly notes: Note[];
}

/** Gives what is left to the user, if anything. */
type Reader = (call: SetupCall, settings: Settings, trace: Trace) => string | undefined;

/** The setters have one parameter, whatever a release calls it. */
function soleArgument({ args }: ForeignCall): Value {
  const [value = UNKNOWN] = args.values();
  return value;
}

function setter(option: string, read: (value: Value) => Json | undefined): Reader {
  return (call, { options }) => {
    const value = call.isCertain ? read(soleArgument(call)) : undefined;
    if (value === undefined || value === null) options.delete(option);
    else options.set(option, value);
    if (value !== undefined) return undefined;
    return `Cannot tell ${call.isCertain ? 'the value of' : 'whether the script calls'} ${call.method}(). Set "${option}" yourself.`;
  };
}

function flag(option: string): Reader {
  return setter(option, (value) => (typeof value === 'boolean' ? value : undefined));
}

/** The old generator's own classes are the default here too. */
function exceptionClass(option: string): Reader {
  return setter(option, (value) => {
    const name = typeof value === 'string' ? value.replace(/^\\/, '') : undefined;
    return name?.startsWith(`${OLD_NAMESPACE}\\`) ? null : name;
  });
}

function ifCertain(read: Reader): Reader {
  return (call, ...rest) =>
    call.isCertain ? read(call, ...rest) : `Cannot tell whether the script calls ${call.method}(), so it is left out.`;
}

const addPostProcessor: Reader = (call, settings) => {
  const processor = soleArgument(call);
  const isOwn = !(processor instanceof Instance) || processor.declaration !== undefined;
  const construction = constructionOf(processor);
  switch (isOwn ? undefined : oldClassOf(processor)) {
    case 'populatepostprocessor':
      settings.options.set('populate', true);
      return undefined;
    case 'builderclasspostprocessor':
      settings.options.set('builders', true);
      return undefined;
    case 'enumpostprocessor':
      settings.options.set('enums', true);
      settings.enumFolder = argumentOf(construction, 0, 'targetDirectory');
      return 'The enums are now written beside the models, in their namespace.';
    case 'patternpropertiesaccessorpostprocessor':
      return undefined;
    case 'additionalpropertiesaccessorpostprocessor':
      if (!argumentOf(construction, 0, 'addForModelsWithoutAdditionalPropertiesDefinition')) return undefined;
      settings.options.set('dropUndeclared', false);
      return 'Only a schema with "additionalProperties" gets the methods for them. Add the keyword where you call them.';
    default:
      return 'This post-processor has no counterpart. A plugin can do its work with "extendClass".';
  }
};

const addFilter: Reader = ({ args, place }, { filters, notes }, trace) => {
  for (const value of args.values()) {
    const filter = readFilter(value, trace);
    if (typeof filter === 'string') {
      notes.push({ ...place, message: `Cannot read the ${filter} of this filter. Declare it under "filters".` });
      continue;
    }
    filters.set(filter.token, filter.definition);
    const message = `The validateOptions() of the filter "${filter.token}" no longer runs. Give it a schema under "options".`;
    if (filter.checksOptions) notes.push({ ...place, message });
    const aboutObjects = `The filter "${filter.token}" now gets each JSON object as a stdClass, also inside a list. "accepts" calls those "object".`;
    if (filter.takesArrays) notes.push({ ...place, message: aboutObjects });
  }
  return undefined;
};

const addFormat: Reader = (call, { formats }) => {
  const name = argumentOf(call, 0, 'formatKey');
  if (typeof name !== 'string') return 'Cannot read the name of this format. Declare it under "formats".';
  const format = call.isCertain ? readFormat(argumentOf(call, 1, 'format') ?? UNKNOWN) : undefined;
  // An unknown format lets every value pass, while an empty one is an error.
  formats.set(name, format ?? {});
  return format ? undefined : `Cannot read the format "${name}". Give it a "pattern" or a "call" under "formats".`;
};

const setNamespacePrefix: Reader = (call, settings) => {
  const value = soleArgument(call);
  settings.namespace = call.isCertain && typeof value === 'string' ? value.replace(/^\\+|\\+$/g, '') : undefined;
  return undefined;
};

const READERS: ReadonlyMap<string, Reader> = new Map(
  Object.entries({
    setNamespacePrefix,
    setImmutable: flag('immutable'),
    setImplicitNull: flag('implicitNull'),
    setCollectErrors: flag('collectErrors'),
    setSerialization: flag('serialization'),
    setDefaultArraysToEmptyArray: flag('defaultArraysToEmptyArray'),
    setDenyAdditionalProperties: flag('denyAdditionalProperties'),
    setErrorRegistryClass: exceptionClass('errorRegistryClass'),
    setExceptionClass: exceptionClass('exceptionClass'),
    addPostProcessor: ifCertain(addPostProcessor),
    addFilter: ifCertain(addFilter),
    addFormat,
  }).map(([method, read]) => [method.toLowerCase(), read]),
);

/** They do not change the classes, apart from the names, which are taken from the files. */
const WITHOUT_EFFECT =
  /^(?:__construct|generateModel(?:s|Directory)|set(?:OutputEnabled|PrettyPrint|Logger|ClassNameGenerator)|(?:get|is|has)\w+|collectErrors|denyAdditionalProperties)$/i;

function unreadCall(method: string | undefined): string | undefined {
  if (method === undefined) return 'Cannot follow this code, which may change the settings of the generator.';
  if (WITHOUT_EFFECT.test(method)) return undefined;
  const option = /attributes$/i.test(method) ? 'attributes' : /draft$/i.test(method) ? 'draft' : undefined;
  return `${method}() is not carried over.${option ? ` See the option "${option}".` : ''}`;
}

export function settingsOf(calls: readonly SetupCall[], strays: readonly ForeignCall[], trace: Trace): Settings {
  const settings: Settings = {
    namespace: '',
    options: new Map([['serialization', false]]),
    filters: new Map(),
    formats: new Map(),
    notes: [],
  };
  const readerOf = ({ method = '' }: ForeignCall): Reader | undefined => READERS.get(method.toLowerCase());
  for (const call of [...calls, ...strays.filter(readerOf).map((stray) => ({ ...stray, isCertain: false }))]) {
    const read = readerOf(call);
    const message = read ? read(call, settings, trace) : unreadCall(call.method);
    if (message !== undefined) settings.notes.push({ ...call.place, message });
  }
  return settings;
}
