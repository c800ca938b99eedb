import { folderWith, write } from './folders.js';
import { commitAll, git } from './git.js';
import { serve } from './server.js';

/** A repository that serves a partial clone, as the large hosts do. */
export function contractsRepository(files, tag) {
  const folder = folderWith();
  git(folder, 'init', '--quiet', '--initial-branch=main');
  git(folder, 'config', 'uploadpack.allowFilter', 'true');
  const release = (changed, name) => {
    const commit = commitAll(write(folder, changed));
    if (name) git(folder, 'tag', '--annotate', '--message', name, name);
    return commit;
  };
  return { folder, url: `file://${folder}`, release, first: release(files, tag) };
}

/** A server for `pages`, which may change: a number is a status, and a function answers by itself. */
export async function vendorSite(pages = {}) {
  const requests = [];
  const url = await serve((request, response) => {
    requests.push({ path: request.url, authorization: request.headers.authorization });
    const page = pages[request.url] ?? 404;
    if (typeof page === 'function') page(response);
    else if (typeof page === 'number') response.writeHead(page).end();
    else response.end(typeof page === 'string' ? page : JSON.stringify(page));
  });
  return { url, pages, requests };
}
