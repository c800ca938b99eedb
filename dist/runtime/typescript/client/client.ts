import type { Operation } from '../operation/operation.ts';
import { type Credential, credentialsFor } from './credentials.ts';
import { type Servers, writeRequest } from './request.ts';
import { readResponse } from './response.ts';
import { type Fetch, transport } from './transport.ts';

type Headers = { readonly [name: string]: string };

/** To the compiler, an object without a scheme named `constructor` has the one that it inherits. */
type Inherited<Name> = Name extends keyof typeof Object.prototype ? (typeof Object.prototype)[Name] : never;

export interface ClientOptions<Scheme extends string = string> extends Servers {
  /** By the name of the security scheme. */
  readonly credentials?: { readonly [Name in Scheme]?: Credential | Inherited<Name> } | undefined;
  /** For every request. */
  readonly headers?: Headers | undefined;
  /** The place for retries and logging. */
  readonly fetch?: Fetch | undefined;
}

export interface CallOptions {
  /** Those that the operation does not declare. */
  readonly headers?: Headers | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** A success, with its status and headers. */
export interface Reply<Body> {
  readonly body: Body;
  readonly status: number;
  readonly headers: Response['headers'];
}

/** Outside the clients, where no dump finds the credentials. A proxy around a client has the same key. */
const optionsByKey = /* @__PURE__ */ new WeakMap<object, ClientOptions>();

function entriesOf(headers: Headers = {}): [string, string][] {
  return Object.entries(headers).map(([name, value]) => {
    // The message of `fetch` would quote the value.
    if (/[^\t -~\x80-\xff]/.test(value)) throw new TypeError(`The header "${name}" has a value that cannot be sent.`);
    return [name.toLowerCase(), value];
  });
}

/** Sends operations. Unlike the generated client it knows none, so a bundle holds only those that are imported. */
export class BaseClient<Scheme extends string = string> {
  private readonly $key = (): void => {};

  constructor(options: ClientOptions<Scheme> = {}) {
    optionsByKey.set(this.$key, options as ClientOptions);
  }

  /** Gives the body of a success. Any other status is a `ResponseError`. */
  async send<Result>(operation: Operation<Result>, options?: CallOptions): Promise<Result> {
    return (await this.exchange(operation, options)).body;
  }

  /** As `send`, and gives the status and the headers too. */
  async exchange<Result>(
    { $arguments }: Operation<Result>,
    { headers, signal }: CallOptions = {},
  ): Promise<Reply<Result>> {
    const options = optionsByKey.get(this.$key) ?? {};
    const { contract } = $arguments;
    const request = writeRequest($arguments, options);
    const defaults = entriesOf(options.headers);
    const own = entriesOf(headers);
    const accept = entriesOf(contract.accept ? { accept: contract.accept } : {});
    const credentials = await credentialsFor(contract.security ?? [], options.credentials ?? {});
    const response = await transport(
      { ...request, headers: new Map([...accept, ...defaults, ...request.headers, ...own]) },
      contract,
      { fetch: options.fetch ?? fetch, signal, credentials, hasOwnHeaders: defaults.length + own.length > 0 },
    );
    const body = (await readResponse(contract, response, credentials.length > 0)) as Result;
    return { body, status: response.status, headers: response.headers };
  }
}
