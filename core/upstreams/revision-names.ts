import type { Revision } from '../source/upstreams/record.ts';

/** An upstream chooses its tags and versions, and they go into titles, where nothing can be quoted. */
function plainName({ tag, version }: Revision): string | undefined {
  const name = tag ?? version;
  return name !== undefined && /^[a-z\d][\w./+-]{0,59}$/i.test(name) ? name : undefined;
}

function hashOf({ commit, digest }: Revision): string {
  return (commit ?? digest).replace(/[^\da-f]/g, '').slice(0, 7);
}

/** The tag or version, else a short hash. Where `other` has the same name, both. It is safe as plain text. */
export function revisionName(revision: Revision, other?: Revision): string {
  const name = plainName(revision);
  if (name === undefined) return hashOf(revision);
  return other && name === plainName(other) ? `${name} (${hashOf(revision)})` : name;
}

/** Such as "from v1.2.0 to v1.3.0", or for a first copy "to v1.2.0". `quote` marks a name in the text. */
export function describeStep(from: Revision | undefined, to: Revision, quote = (name: string): string => name): string {
  if (!from || (hashOf(from) === hashOf(to) && plainName(from) === plainName(to)))
    return `to ${quote(revisionName(to))}`;
  return `from ${quote(revisionName(from, to))} to ${quote(revisionName(to, from))}`;
}
