import type { Config } from '../../config/types.ts';
import { isWebUrl } from '../../support/paths.ts';
import { errorCode } from '../../support/system-error.ts';
import type { Content } from '../files.ts';
import { MAX_DOCUMENT_BYTES, TOO_LARGE } from '../formats/limits.ts';
import { proxyFor } from './proxy-choice.ts';

const MAX_REDIRECTS = 10;
const DEFAULT_TIMEOUT_SECONDS = 20;

export type Environment = Readonly<Record<string, string | undefined>>;

/** A URL as it may be shown: credentials and the query can hold a token. */
export function publicUrl(url: string): string {
  return url.replace(/^([a-z][a-z\d+.-]*:\/\/)[^/?#]*@/i, '$1').replace(/[?#].*/s, '');
}

/** A prefix ends at a path segment: `/schemas` does not cover `/schemas-private`. */
function covers(prefix: string, url: URL): boolean {
  const { origin, pathname } = new URL(prefix);
  if (origin !== url.origin) return false;
  const folder = pathname.endsWith('/') ? pathname : `${pathname}/`;
  return (
    folder === '/' ||
    (`${url.pathname}/`.startsWith(folder) && !/(^|\/|%2f|%5c)(\.|%2e){2}(%2f|%5c|;)/i.test(url.pathname))
  );
}

export function timeoutSeconds(environment: Environment): number {
  return Number(environment.MODELWRIGHT_TIMEOUT) || DEFAULT_TIMEOUT_SECONDS;
}

function sourceTexts({ targets }: Config): string[] {
  return targets.flatMap(({ sources }) => sources.map(({ text }) => text));
}

class Refusal extends Error {}

/** Fetches what the config permits: a source URL, its origin, and the prefixes of `refs.allow`. */
export class Network {
  private readonly config: Config;
  private readonly environment: Environment;
  private readonly sourceOrigins: readonly string[];

  constructor(config: Config, environment: Environment, urls: readonly string[] = sourceTexts(config)) {
    this.config = config;
    this.environment = environment;
    this.sourceOrigins = urls.filter((url) => isWebUrl(url) && URL.canParse(url)).map((url) => new URL(url).origin);
  }

  permits(address: string): boolean {
    if (!isWebUrl(address) || !URL.canParse(address)) return false;
    const url = new URL(address);
    return this.sourceOrigins.includes(url.origin) || this.prefixFor(url) !== undefined;
  }

  /** The content, and the URL that it came from after redirects. */
  async fetch(address: string): Promise<Content & { readonly url?: string }> {
    const seconds = timeoutSeconds(this.environment);
    const signal = AbortSignal.timeout(Math.ceil(seconds * 1000));
    try {
      return await this.follow(new URL(address), signal);
    } catch (error) {
      if (error instanceof Refusal) return { status: 'refused', reason: error.message };
      if (signal.aborted) return { status: 'refused', reason: `The request timed out after ${seconds} seconds.` };
      // Only the code is shown: the message of a failed request can quote its headers.
      const code = errorCode(error instanceof Error ? error.cause : undefined);
      return { status: 'refused', reason: `The request failed${code ? ` (${code})` : ''}.` };
    }
  }

  private async follow(start: URL, signal: AbortSignal): Promise<Content & { readonly url?: string }> {
    let url = start;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      if (url.username || url.password)
        throw new Refusal('The URL holds credentials: send them as a header, under refs.allow.');
      const response = await this.request(url, signal);
      if (response.ok) return { bytes: await readBody(response), url: url.href };
      await response.body?.cancel();
      const location = response.status < 400 ? response.headers.get('location') : null;
      if (location === null) {
        return {
          status: response.status === 404 ? 'missing' : 'refused',
          reason: `The server answered ${response.status}.`,
        };
      }
      url = new URL(location, url);
      if (!this.permits(url.href))
        throw new Refusal(`It redirects to ${publicUrl(url.href)}, which refs.allow does not list.`);
    }
    throw new Refusal(`It redirects more than ${MAX_REDIRECTS} times.`);
  }

  private async request(url: URL, signal: AbortSignal): Promise<Response> {
    const proxy = proxyFor(url, this.environment);
    const headers = this.headersFor(url);
    if (proxy === undefined) return fetch(url, { headers, redirect: 'manual', signal });
    const { fetchThrough } = await import('./proxy-fetch.ts');
    return fetchThrough(proxy, url, headers, signal).catch((error) => {
      // The proxy's address may hold a password, so no message is quoted.
      throw signal.aborted
        ? error
        : new Refusal(
            `The request through the proxy failed (${errorCode(error) ?? 'no answer'}). Check HTTPS_PROXY, HTTP_PROXY and NO_PROXY.`,
          );
    });
  }

  private prefixFor(url: URL): string | undefined {
    const prefixes = [...this.config.refs.allow.keys()].filter((prefix) => covers(prefix, url));
    return prefixes.sort((left, right) => right.length - left.length)[0];
  }

  /** Each request gets the headers of its own prefix, so none follows a redirect elsewhere. */
  private headersFor(url: URL): [string, string][] {
    const headers = this.config.refs.allow.get(this.prefixFor(url) ?? '') ?? [];
    return [...headers].map(([name, template]) => [
      name,
      template.replace(/\$\{(\w+)\}/g, (_, variable: string) => {
        const value = this.environment[variable]?.trim();
        if (!value)
          throw new Refusal(`The header ${name} needs the environment variable ${variable}, which is not set.`);
        return value;
      }),
    ]);
  }
}

async function readBody(response: Response): Promise<Buffer> {
  if (Number(response.headers.get('content-length')) > MAX_DOCUMENT_BYTES) {
    await response.body?.cancel();
    throw new Refusal(TOO_LARGE);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > MAX_DOCUMENT_BYTES) throw new Refusal(TOO_LARGE);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
