import * as compositions from './typescript/report/compositions.ts';
import type { Report } from './typescript/report/report.ts';
import * as steps from './typescript/report/steps.ts';
import * as valueRules from './typescript/report/value-rules.ts';

interface Modules {
  json: typeof import('./typescript/json.ts');
  'report/verdicts': typeof import('./typescript/report/verdicts.ts');
  'text/patterns': typeof import('./typescript/text/patterns.ts');
  input: typeof import('./typescript/input.ts');
  validation: typeof import('./typescript/validation.ts');
  model: typeof import('./typescript/model.ts');
  subclass: typeof import('./typescript/subclass.ts');
  decoders: typeof import('./typescript/decoders.ts');
  members: typeof import('./typescript/members.ts');
  mutation: typeof import('./typescript/mutation.ts');
  'report/compositions': typeof compositions;
  'report/steps': typeof steps;
  'report/value-rules': typeof valueRules;
  'standard-schema': typeof import('./typescript/standard-schema.ts');
  'form/parameters': typeof import('./typescript/form/parameters.ts');
  filters: typeof import('./typescript/filters.ts');
  'text/formats': typeof import('./typescript/text/formats.ts');
  dates: typeof import('./typescript/dates.ts');
  files: typeof import('./typescript/files.ts');
  'form/form': typeof import('./typescript/form/form.ts');
  'form/writer': typeof import('./typescript/form/writer.ts');
  'text/addresses': typeof import('./typescript/text/addresses.ts');
  'operation/operation': typeof import('./typescript/operation/operation.ts');
  'operation/merge-patch': typeof import('./typescript/operation/merge-patch.ts');
  'client/client': typeof import('./typescript/client/client.ts');
}

function namesOf<Module extends object>(module: Module): (keyof Module)[] {
  return Object.keys(module) as (keyof Module)[];
}

/** What generated code imports from each module of the runtime. The compiler checks that the module exports it. */
const FUNCTIONS = {
  json: [
    'isObject',
    'isList',
    'isNumber',
    'isInteger',
    'own',
    'mapMembers',
    'sizeOf',
    'lengthOf',
    'byteLengthOf',
    'isAmong',
    'isUnique',
    'isMultiple',
  ],
  'report/verdicts': ['once'],
  dates: ['parseDateIfValid'],
  files: ['Files'],
  'operation/operation': ['Operation'],
  'operation/merge-patch': ['applyPatch'],
  'client/client': ['BaseClient'],
  'form/form': ['decodeForm'],
  'form/writer': ['writeQuery', 'writeParameters'],
  'text/patterns': ['matches'],
  input: ['validValue'],
  validation: ['decode', 'passes', 'withMethods'],
  model: ['Model', 'hydrate'],
  subclass: ['asInstanceOf'],
  decoders: ['withDecoders'],
  members: ['getMember', 'getMembers', 'toOutput'],
  mutation: ['getCurrentMember', 'keepOnly', 'setMember'],
  'report/compositions': namesOf(compositions),
  'report/steps': namesOf(steps),
  'report/value-rules': namesOf(valueRules),
  'standard-schema': ['standardProps'],
  'form/parameters': ['readParameters'],
  filters: ['FilterFailure', 'applyFilters', 'trim', 'notEmpty', 'dateTime', 'parseDate'],
  'text/formats': [
    'isDate',
    'isTime',
    'isDateTime',
    'isDuration',
    'isUuid',
    'isJsonPointer',
    'isRelativeJsonPointer',
    'isRegex',
  ],
  'text/addresses': [
    'isEmail',
    'isIdnEmail',
    'isHostname',
    'isIdnHostname',
    'isIpv4',
    'isIpv6',
    'isUri',
    'isUriReference',
    'isIri',
    'isIriReference',
    'isUriTemplate',
  ],
} as const satisfies { [Module in keyof Modules]: readonly (keyof Modules[Module])[] };

const TYPES = {
  JsonObject: 'json',
  Report: 'report/report',
  Rules: 'validation',
  Form: 'form/form',
  Encoding: 'form/parameters',
  StandardProps: 'standard-schema',
  Decoders: 'decoders',
  Bytes: 'files',
  AnyModel: 'model',
  Contract: 'operation/contract',
  ByteStream: 'operation/contract',
  CallOptions: 'client/client',
} as const;

export type RuntimeFunction = (typeof FUNCTIONS)[keyof Modules][number];
export type RuntimeType = keyof typeof TYPES;

const MODULES: ReadonlyMap<string, string> = new Map([
  ...Object.entries(TYPES),
  ...Object.entries(FUNCTIONS).flatMap(([module, names]) => names.map((name) => [name, module] as const)),
]);

export function runtimeModuleOf(name: string): string {
  return MODULES.get(name) ?? '';
}

/** Whether a rule is recorded by a function, and not by a method of the report. */
export function isRuleFunction(name: string): name is keyof typeof compositions | keyof typeof valueRules {
  return name in compositions || name in valueRules;
}

export function isStepFunction(name: string): name is keyof typeof steps {
  return name in steps;
}

/** A method that records a violation. The runtimes of all languages have the same ones; only PHP has plugins. */
export type ReportMethod = keyof Report | keyof typeof valueRules | keyof typeof compositions | 'custom';
