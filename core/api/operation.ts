import type { ParameterLocation } from '../config/types.ts';
import type { SchemaNode } from '../schema/graph/node.ts';
import type { Annotations } from '../schema/keywords/keywords.ts';
import { isDefined } from '../support/collections.ts';
import type { Json } from '../support/json.ts';
import type { Place } from '../support/problem.ts';

/** A schema of an operation. Its node is looked up when it is asked for, as an edit may have replaced it. */
export interface SchemaUse {
  node(): SchemaNode | undefined;
}

/** The schema of a request or a response. Operations may share one. */
export interface Body extends SchemaUse {
  /** The words to name its model after. */
  readonly name: string;
  /** It stands behind a reference where OpenAPI allows none, or beside one. */
  readonly isIndirect: boolean;
}

/** What a message has in one media type. */
export interface Content {
  readonly mediaType: string;
  readonly body: Body | undefined;
  /** Each item of a stream. */
  readonly item: Body | undefined;
  /** How the members of a form are written, as the description has it. */
  readonly encoding: Json | undefined;
  /** The same, by member. */
  readonly fields: ReadonlyMap<string, FieldEncoding>;
}

export interface FieldEncoding {
  readonly style: ParameterStyle | undefined;
  /** The media types, or ranges of them, that its part may have. */
  readonly mediaTypes: readonly string[];
}

/** How a parameter is written as text, where that is not as a plain form field. */
export type ParameterStyle = {
  /** JSON text, or members in brackets as in `filter[colour]=red`. */
  readonly as?: 'json' | 'brackets';
  readonly prefix?: string;
  /** It stands between the items of a list, or between the keys and values of an object. */
  readonly separator?: string;
  /** An object has `=` between each key and its value. */
  readonly pairs?: true;
  /** The members of an object are parameters of their own. */
  readonly spread?: true;
  /** The separators of the lists within a list, from the outside in. */
  readonly inner?: readonly string[];
  /** Signs such as `/`, and what is percent-encoded already, are written as they are. */
  readonly keepsReserved?: true;
  /** An empty text may stand for no value. */
  readonly allowsEmpty?: true;
  /** It is the whole query, in this format. */
  readonly whole?: 'json' | 'text' | 'form';
  /** The styles of the fields of a whole query. */
  readonly fields?: { readonly [name: string]: ParameterStyle };
};

export interface Parameter extends SchemaUse {
  readonly name: string;
  readonly isRequired: boolean;
  readonly style: ParameterStyle;
}

/** `formData` is Swagger's way to state a form body. */
export type Location = ParameterLocation | 'cookie' | 'querystring' | 'formData';

/** The parameters that travel in one place. Its schema is an object with a property for each. */
export interface ParameterGroup extends SchemaUse {
  readonly location: Location;
  readonly parameters: readonly Parameter[];
}

export interface RequestBody {
  readonly isRequired: boolean;
  readonly contents: readonly Content[];
}

export interface Response {
  /** A code, a range such as `4XX`, or `default`. */
  readonly status: string;
  readonly headers: ParameterGroup | undefined;
  /** None for a response without a body. */
  readonly contents: readonly Content[];
}

export interface Credential {
  /** The name of its security scheme. */
  readonly scheme: string;
  /** Where it travels. Nothing if that is no part of the request, as with mutual TLS, or if the scheme is not declared. */
  readonly carrier:
    | { readonly in: 'authorization'; readonly scheme: string }
    | { readonly in: 'header' | 'query' | 'cookie'; readonly name: string }
    | undefined;
  readonly scopes: readonly string[];
}

export interface Server {
  /** It may be relative, and have variables in braces. */
  readonly url: string;
  /** Their defaults. */
  readonly variables: Readonly<Record<string, string>>;
}

export interface OperationHead {
  /** In upper case. */
  readonly method: string;
  readonly path: string;
  readonly id: string | undefined;
  readonly tags: readonly string[];
}

export interface Operation extends OperationHead {
  /** The words to name its models after. */
  readonly name: string;
  /** The owner of the API sends the request, as for a webhook or a callback. */
  readonly isReversed: boolean;
  /** What its servers put before its path, such as `/v1`. */
  readonly basePaths: readonly string[];
  /** The first of them. */
  readonly server: Server;
  /** Where it is written. */
  readonly place: Place;
  readonly notes: Annotations;
  /** Its own, and those of its path item that it does not override. */
  readonly parameters: readonly ParameterGroup[];
  readonly requestBody: RequestBody | undefined;
  /** What its `formData` is sent as. */
  readonly formMediaTypes: readonly string[];
  readonly responses: readonly Response[];
  /** A request must have all credentials of one of these. None means that it needs none. */
  readonly security: readonly (readonly Credential[])[];
  readonly callbacks: readonly Operation[];
}

/** The operations of one description. */
export interface Api {
  /** All operations, chosen or not. */
  readonly heads: readonly OperationHead[];
  readonly chosen: readonly Operation[];
  /** The bodies of the chosen operations. Where all are chosen, it also has the shared ones that none uses. */
  readonly bodies: readonly Body[];
}

export interface BodyUse {
  readonly body: Body;
  readonly content: Content;
  readonly operation: Operation;
  /** Absent for the request. */
  readonly response: Response | undefined;
  /** The owner of the API writes it. */
  readonly isFromServer: boolean;
}

/** The bodies of an operation and of its callbacks. */
export function bodyUsesOf(operation: Operation): BodyUse[] {
  const usesIn = (contents: readonly Content[], response?: Response): BodyUse[] =>
    contents.flatMap((content) =>
      [content.body, content.item].filter(isDefined).map((body) => ({
        body,
        content,
        operation,
        response,
        isFromServer: operation.isReversed === (response === undefined),
      })),
    );
  return [
    ...usesIn(operation.requestBody?.contents ?? []),
    ...operation.responses.flatMap((response) => usesIn(response.contents, response)),
    ...operation.callbacks.flatMap(bodyUsesOf),
  ];
}
