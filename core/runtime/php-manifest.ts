import { reachable } from '../support/collections.ts';

/** Files of the PHP runtime that a target gets together. */
interface Part {
  /** Paths without `.php`. One that ends in `/` stands for its folder. */
  readonly files: readonly string[];
  /** The other parts that its files name, beside the base. A test holds the runtime to this. */
  readonly needs?: readonly string[];
}

function alone(...files: string[]): Record<string, Part> {
  return Object.fromEntries(files.map((file) => [file, { files: [file] }]));
}

/** A file belongs to the first part that lists it. All others are the base, which every target gets. */
const PARTS: Readonly<Record<string, Part>> = {
  ...alone('Attributes/Deprecated', 'Attributes/JsonPointer', 'Attributes/JsonSchema', 'Attributes/ReadBy'),
  ...alone('Attributes/ReadOnlyProperty', 'Attributes/Required', 'Attributes/SchemaName', 'Attributes/Source'),
  ...alone('Attributes/WriteOnlyProperty', 'Builder', 'Filter/BuiltIn', 'Interfaces/ReaderInterface', 'Model/Parsing'),
  ...alone('Format/Identifier', 'Format/Ip', 'Format/Pattern'),
  serialization: { files: ['Model/Serialization', 'Interfaces/SerializationInterface'] },
  ObjectModel: { files: ['ObjectModel'], needs: ['serialization', 'Model/Parsing'] },
  NullableModel: { files: ['NullableModel'], needs: ['serialization'] },
  SerializableModel: { files: ['SerializableModel'], needs: ['serialization'] },
  mutation: {
    files: [
      'MutableModel',
      'Model/NestedChanges',
      'Model/Owners',
      'Exception/Object/RegularPropertyAsAdditionalPropertyException',
    ],
  },
  parameters: { files: ['Form/Writer', 'Form/ReadBack'] },
  patterns: { files: ['Pattern/Regex', 'Pattern/Automaton', 'Pattern/LinearMatcher', 'Pattern/Parser'] },
  verdicts: { files: ['Validation/Verdicts', 'Validation/ListIndex'] },
  hostnames: { files: ['Format/Hostname', 'Format/Punycode'] },
  emails: { files: ['Format/Email'], needs: ['hostnames', 'Format/Ip'] },
  uris: { files: ['Format/Uri'], needs: ['Format/Ip', 'patterns'] },
  problems: { files: ['Http/Problem'] },
  output: { files: ['Http/Output'] },
  client: {
    files: ['Client/', 'Http/NetworkException', 'Http/Reply', 'Http/ResponseException', 'Http/TransportException'],
    needs: ['http'],
  },
  http: {
    files: [
      'Http/',
      'Operation',
      'Operation/',
      'Interfaces/OperationInterface',
      'Interfaces/OperationInterface.symfony',
    ],
    needs: ['Attributes/ReadBy', 'Interfaces/ReaderInterface', 'parameters'],
  },
  symfony: { files: ['Symfony/'], needs: ['http', 'output'] },
  laravel: { files: ['Laravel/'], needs: ['http', 'output'] },
  psr15: { files: ['Psr15/'], needs: ['http'] },
};

const BASE = 'base';
const BASE_NEEDS = ['problems'];

/** Their files need a framework or an interface of PSR, so not even a shared runtime has them unless it is asked to. */
const INTEGRATION_PARTS = ['symfony', 'laravel', 'psr15', 'client', 'http', 'output'];

/** The part of a file, by its path without `.php`. */
export function partOf(file: string): string {
  const lists = (entry: string): boolean => (entry.endsWith('/') ? file.startsWith(entry) : file === entry);
  return Object.keys(PARTS).find((name) => PARTS[name]?.files.some(lists)) ?? BASE;
}

/** The base, these parts, and all that they need. */
export function partsWith(wanted: readonly string[]): Set<string> {
  return new Set(reachable([BASE, ...BASE_NEEDS, ...wanted], (name) => PARTS[name]?.needs ?? []));
}

export const PLAIN_PARTS: readonly string[] = Object.keys(PARTS).filter((name) => !INTEGRATION_PARTS.includes(name));
