import { compare, satisfies, valid, validRange } from 'semver';

/** `v2` and `2.1` count as 2.0.0 and 2.1.0. */
function versionOf(tag: string): string | null {
  return valid(tag) ?? valid(`${tag}.0`) ?? valid(`${tag}.0.0`);
}

export function isRange(text: string): boolean {
  return validRange(text) !== null;
}

/** Of `v2` and `v2.0.0` it is the longer, since the other is often moved along with each release. */
export function highestTag(tags: readonly string[], range: string): string | undefined {
  const matching = tags.flatMap((tag) => {
    const version = versionOf(tag);
    return version !== null && satisfies(version, range) ? [{ tag, version }] : [];
  });
  return matching.sort((left, right) => compare(right.version, left.version) || right.tag.length - left.tag.length)[0]
    ?.tag;
}
