export const PLACEHOLDER = /\{([^{}]+)\}/g;

/** The path and the query that it has of its own. Some descriptions tell two operations apart by a query or a fragment. */
export function splitTemplate(template: string): [path: string, query: string] {
  const [, path = '', query = ''] = /^([^?#]*)\??([^#]*)/.exec(template) ?? [];
  return [path, query];
}

export function namesIn(template: string): string[] {
  return Array.from(template.matchAll(PLACEHOLDER), ([, name = '']) => name);
}

function segmentsOf(path: string): string[] {
  return path.replace(/^\/|\/$/g, '').split('/');
}

/** Each placeholder takes as much as it can, from the last one back, so that no text makes this slow. */
function valuesIn(segment: string, template: string): string[] | undefined {
  const [first = '', ...literals] = template.split(/\{[^{}]+\}/).map(decodeURIComponent);
  const last = literals.pop();
  if (last === undefined) return segment === first ? [] : undefined;
  if (!segment.startsWith(first) || !segment.endsWith(last)) return undefined;
  let rest = segment.slice(first.length, segment.length - last.length);
  const values: string[] = [];
  for (const literal of literals.reverse()) {
    const cut = rest.lastIndexOf(literal, rest.length - literal.length - 1);
    if (cut < 1) return undefined;
    values.unshift(rest.slice(cut + literal.length));
    rest = rest.slice(0, cut);
  }
  return rest === '' ? undefined : [rest, ...values];
}

/** The decoded values, by name, if the path ends as the template does. What comes before it is the server's own. */
export function matchPath(template: string, path: string): [name: string, value: string][] {
  const wanted = segmentsOf(splitTemplate(template)[0]);
  const segments = segmentsOf(path).slice(-wanted.length);
  const entries: [string, string][] = [];
  try {
    for (const [index, own] of wanted.entries()) {
      const values = segments.length === wanted.length && valuesIn(decodeURIComponent(segments[index] ?? ''), own);
      if (!values) return [];
      for (const [position, name] of namesIn(own).entries()) entries.push([name, values[position] ?? '']);
    }
  } catch (error) {
    if (error instanceof URIError) return [];
    throw error;
  }
  return entries;
}
