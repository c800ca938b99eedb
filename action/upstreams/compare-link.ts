const COMPARE_PATHS = new Map([
  ['github.com', 'compare'],
  ['gitlab.com', '-/compare'],
  ['codeberg.org', 'compare'],
  ['gitea.com', 'compare'],
]);

/**
 * The page that compares two commits of a repository, if its host is known to have one. `server` is the one that runs the
 * workflow. The link is made of checked parts only, so it holds no credentials and no Markdown.
 */
export function compareLink(address: string, from: string, to: string, server: string): string | undefined {
  const asUrl = address.includes('://') ? address : address.replace(/^([^/:]+):\/?/, 'ssh://$1/');
  if (!URL.canParse(asUrl) || ![from, to].every((commit) => /^[\da-f]+$/.test(commit))) return undefined;
  const { protocol, hostname, host, pathname } = new URL(asUrl);
  const repository = pathname.replace(/(\.git)?\/*$/, '');
  if (!/^(\/[\w.-]+){2,}$/.test(repository)) return undefined;
  const own = new URL(server);
  const isOwn = protocol.startsWith('http') ? host === own.host : hostname === own.hostname;
  const page = isOwn ? 'compare' : COMPARE_PATHS.get(hostname);
  return page && `${isOwn ? own.origin : `https://${hostname}`}${repository}/${page}/${from}...${to}`;
}
