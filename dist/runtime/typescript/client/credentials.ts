import { own } from '../json.ts';
import type { Requirement } from '../operation/contract.ts';

type Given = string | readonly [user: string, password: string] | null | undefined;

/** A text, a pair for `basic`, or a function that gives one for each request. */
export type Credential = Given | (() => Given | Promise<Given>);

export type Carried = readonly [location: string, name: string, text: string];

function basicToken(pair: string): string {
  return btoa(String.fromCharCode(...new TextEncoder().encode(pair.includes(':') ? pair : `${pair}:`)));
}

function carried(scheme: string, [location, name]: Requirement[string], given: NonNullable<Given>): Carried {
  const refuse = (reason: string): never => {
    throw new TypeError(`The credential "${scheme}" ${reason}.`);
  };
  const isBasic = location === 'authorization' && name === 'Basic';
  const isPair =
    isBasic && Array.isArray(given) && given.length === 2 && given.every((part) => typeof part === 'string');
  if (typeof given !== 'string' && !isPair)
    refuse(isBasic ? 'must be a pair of a user and a password' : 'must be a string');
  if (isPair && given[0].includes(':')) refuse('has a colon in its user name');
  const plain = typeof given === 'string' ? given : given.join(':');
  const text = isBasic ? basicToken(plain) : plain;
  const forbidden = location === 'query' ? /[\p{Cc}\p{Cs}]/u : location === 'cookie' ? /[^!-:<-~]/ : /[^ -~]/;
  if (forbidden.test(text)) refuse('has a line break or another sign that cannot be sent');
  return location === 'authorization' ? ['header', 'Authorization', `${name} ${text}`] : [location, name, text];
}

/** The credentials of the first requirement that is met. */
export async function credentialsFor(
  requirements: readonly Requirement[],
  byScheme: { readonly [scheme: string]: Credential },
): Promise<Carried[]> {
  for (const requirement of requirements) {
    const wanted = Object.entries(requirement);
    const found: Carried[] = [];
    for (const [scheme, carrier] of wanted.every(([name]) => own(byScheme, name)) ? wanted : []) {
      const credential = byScheme[scheme];
      const given = typeof credential === 'function' ? await credential() : credential;
      if (given) found.push(carried(scheme, carrier, given));
    }
    if (found.length === wanted.length) return found;
  }
  return [];
}
