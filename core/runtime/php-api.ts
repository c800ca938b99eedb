/** The runtime's classes that generated code names, each with the static methods that it calls. A test holds PHP to this. */
export const RUNTIME_API = {
  Absent: [],
  Builder: [],
  Model: [],
  MutableModel: [],
  NullableModel: [],
  ObjectModel: [],
  Operation: [],
  Schema: [],
  SerializableModel: [],
  'Attributes\\Deprecated': [],
  'Attributes\\Internal': [],
  'Attributes\\JsonPointer': [],
  'Attributes\\JsonSchema': [],
  'Attributes\\ReadBy': [],
  'Attributes\\ReadOnlyProperty': [],
  'Attributes\\Required': [],
  'Attributes\\SchemaName': [],
  'Attributes\\Source': [],
  'Attributes\\WriteOnlyProperty': [],
  'Client\\BaseClient': [],
  'Data\\Dates': ['parse', 'parseIfValid'],
  'Data\\Equality': ['isAmong', 'isUnique'],
  'Data\\Json': ['parse', 'plain', 'plainArray'],
  'Data\\Number': ['asListed', 'compare', 'isMultiple', 'isWhole', 'narrow', 'toInt'],
  'Exception\\ErrorRegistryExceptionInterface': [],
  'Exception\\ValidationException': [],
  'Filter\\BuiltIn': ['asDateTimes', 'formatDateTime'],
  'Filter\\Failure': [],
  'Filter\\Filters': ['isAccepted', 'options', 'prepare', 'read', 'transform'],
  'Form\\Writer': ['parameters', 'queryString'],
  'Format\\Email': ['isAscii', 'isInternational'],
  'Format\\Hostname': ['isAscii', 'isInternational'],
  'Format\\Identifier': ['isJsonPointer', 'isRelativeJsonPointer', 'isUuid'],
  'Format\\Ip': ['isV4', 'isV6'],
  'Format\\Pattern': ['isValid'],
  'Format\\Time': ['isDate', 'isDateTime', 'isDuration', 'isTime'],
  'Format\\Uri': ['isIri', 'isIriReference', 'isTemplate', 'isUri', 'isUriReference'],
  'Interfaces\\BuilderInterface': [],
  'Interfaces\\JSONModelInterface': [],
  'Interfaces\\ReaderInterface': [],
  'Interfaces\\SerializationInterface': [],
  'Model\\OnePass': ['float', 'giveUp', 'hasAll', 'integer', 'plain', 'plainArray', 'scanLater'],
  'Model\\Parsing': [],
  'Model\\Serialization': [],
  'Operation\\MergePatch': ['apply'],
  'Pattern\\Regex': ['matches'],
  'Validation\\Report': [],
  'Validation\\Validates': [],
  'Validation\\Verdicts': ['once'],
} as const;

export type RuntimeClass = keyof typeof RUNTIME_API;

export type RuntimeMethod = {
  [Class in RuntimeClass]: `${Class}::${(typeof RUNTIME_API)[Class][number]}`;
}[RuntimeClass];

/** The width of a symbol decides where lines break, and the classes of `Data` stand in most lines. */
export function symbolFor(name: string): string {
  return name.replace(/^(?:Data|Model)\\/, '');
}

export const RUNTIME_CLASSES: ReadonlyMap<string, string> = new Map(
  Object.keys(RUNTIME_API).map((name) => [symbolFor(name), name]),
);
