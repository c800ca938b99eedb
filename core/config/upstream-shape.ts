import { isWebUrl } from '../support/paths.ts';
import { path } from './identifiers.ts';
import { described, mapOf, record, refined, type Shape, text } from './shapes.ts';
import type { UpstreamOrigin } from './types.ts';

interface UpstreamKeys {
  readonly url: string;
  readonly git: string;
  readonly ref: string;
  readonly path: string;
  readonly into: string;
}

export interface UpstreamEntry {
  readonly origin: UpstreamOrigin;
  readonly into: string;
}

// No message here quotes an address, which may hold a token.

const url = refined(text, (given, complain) => {
  if (!isWebUrl(given.trim()) || !URL.canParse(given)) return complain('This is not an http(s) URL.');
  const { username, password, href } = new URL(given);
  return username || password
    ? complain('The URL holds credentials.', 'Send them as a header, under refs.allow.')
    : href.replace(/#.*/s, '');
});

const repository = refined(path, (address, complain) => {
  const scheme = /^([a-z][a-z\d+.-]*):[:/]\/?/i.exec(address)?.[0] ?? '';
  // Git takes "name::" and an unknown "name://" for a program to run.
  const isProgram = /::|\/\//.test(scheme) && !/^(https?|ssh|git|file):\/\/$/i.test(scheme);
  if (isProgram || /^([^/]*\/\/)?([^/@]*@)?-/.test(address))
    return complain('This is not the address of a repository.', 'Give an https or ssh address, or a path.');
  return /^[^/]*\/\/[^/]*:[^/]*@/.test(address)
    ? complain('The address holds a password.', 'Leave it to a credential helper of git.')
    : address;
});

const ref: Shape<string> = {
  schema: text.schema,
  read: (value, pointer, complain) =>
    typeof value === 'number' || typeof value === 'bigint'
      ? complain(pointer, 'YAML reads this as a number, so that 1.10 would be 1.1.', 'Put it in quotes.')
      : text.read(value, pointer, complain)?.trim(),
};

const pathInRepository = refined(path, (given, complain) => {
  const names = given.split('/').filter((name) => name !== '' && name !== '.');
  return names.includes('..') ? complain('The path must stay inside the repository.') : names.join('/');
});

const keys = record<UpstreamKeys, 'into'>(
  {
    url: described('The URL of a schema or a description.', url),
    git: described('The address of a git repository.', repository),
    ref: described('A branch, a tag, a commit or a range of version tags. If absent, the default branch.', ref),
    path: described('A folder or file in the repository. If absent, all of it.', pathInRepository),
    into: described('The folder for the copy.', path),
  },
  ['into'],
);

const upstream: Shape<UpstreamEntry> = {
  schema: {
    ...keys.schema,
    oneOf: [{ required: ['url'] }, { required: ['git'] }],
    dependencies: { ref: ['git'], path: ['git'] },
  },
  read(value, pointer, complain) {
    let isFaulty = false;
    const given = keys.read(value, pointer, (...complaint) => {
      isFaulty = true;
      return complain(...complaint);
    });
    if (!given || isFaulty) return undefined;
    const { url, git, ref, path, into } = given;
    if (git !== undefined && url === undefined) return { origin: { git, ref, path: path || undefined }, into };
    if (url === undefined || git !== undefined) return complain(pointer, 'Give either "url" or "git".');
    return (ref ?? path) === undefined
      ? { origin: { url }, into }
      : complain(pointer, '"ref" and "path" go with "git", not with "url".');
  },
};

/** A name becomes part of a branch, and stands in a list in the Action's input. */
function nameFault(name: string): string | undefined {
  if (name === 'all') return 'The name "all" stands for every upstream.';
  return /^[\p{L}\p{N}_]+([.-][\p{L}\p{N}_]+)*$/u.test(name)
    ? undefined
    : 'The name of an upstream may have letters, digits and "_", with "-" or "." between them.';
}

export const UPSTREAMS = mapOf(upstream, nameFault);
