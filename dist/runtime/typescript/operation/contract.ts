import type { Form } from '../form/fields.ts';
import type { Encoding } from '../form/parameters.ts';

/** A body that is neither text nor data. */
export type ByteStream = NonNullable<Response['body']>;

/** What the module of a root exports. */
export interface Reader {
  fromJson(text: string): unknown;
  fromValue(value: unknown): unknown;
  fromForm?(form: Form): unknown;
  isValid(value: unknown): boolean;
}

export interface FileRule {
  readonly takesText?: true;
  readonly types?: readonly string[];
  readonly defaultType?: string;
  readonly minBytes?: number;
  readonly maxBytes?: number;
}

/** A body in one media type. */
export interface Media {
  readonly as: 'json' | 'form' | 'multipart' | 'text' | 'bytes' | 'unread';
  readonly model?: Reader;
  readonly styles?: Encoding['styles'];
  /** By the key of the part. The rule for a whole body has an empty key. */
  readonly files?: { readonly [key: string]: FileRule };
}

export type Bodies = { readonly [mediaType: string]: Media };

export interface DeclaredResponse {
  readonly isSuccess?: true;
  readonly headers?: Reader;
  readonly bodies?: Bodies;
}

export type Location = 'path' | 'query' | 'header' | 'cookie';
export type ByLocation<T> = { readonly [Place in Location]?: T };

/** The credentials that a request needs together: by scheme, where each travels and under which name. */
export type Requirement = { readonly [scheme: string]: readonly [location: string, name: string] };

/** What the runtime knows of an operation. */
export interface Contract {
  readonly method: string;
  readonly path: string;
  readonly arguments?: { readonly [name: string]: readonly [Location, key: string] };
  readonly server?: string;
  readonly variables?: { readonly [name: string]: string };
  readonly security?: readonly Requirement[];
  readonly parameters?: ByLocation<Reader>;
  readonly needsText?: ByLocation<readonly string[]>;
  readonly takesNull?: ByLocation<readonly string[]>;
  readonly bodies?: Bodies;
  readonly needsBody?: true;
  readonly patchedUnions?: readonly Reader[];
  readonly accept?: string;
  readonly responses: { readonly [status: string]: DeclaredResponse };
  readonly hasProblems?: true;
}

export function locationsOf({ parameters = {} }: Contract): [Location, Reader][] {
  return Object.entries(parameters) as [Location, Reader][];
}
