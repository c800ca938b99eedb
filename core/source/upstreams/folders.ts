import type { Config } from '../../config/types.ts';
import { isInside, relativePath } from '../../support/paths.ts';
import { fatal, type Problem } from '../../support/problem.ts';
import { realPath } from '../files.ts';

/** An upstream chooses the names of its files, so its folder must be one where no name means anything to a tool. */
export function upstreamFolderProblems({ folder, targets, runtime, upstreams }: Config): Problem[] {
  const comparable = (path: string): string => realPath(path).toLowerCase();
  const outputs = [...targets, ...(runtime ? [runtime] : [])].map(({ output }) => output);
  return upstreams.flatMap(({ into, placeOf }, index) => {
    const complain = (message: string): Problem[] => [
      fatal(message, placeOf('into'), 'Give each upstream a folder of its own, such as schemas/vendor.'),
    ];
    const own = comparable(into);
    if (isInside(comparable(folder), own)) return complain('This folder holds the config.');
    if (/(^|\/)\.git(hub)?(\/|$)/.test(relativePath(comparable(folder), own)))
      return complain('This folder belongs to git or to GitHub.');
    const other = [...outputs, ...upstreams.slice(0, index).map((earlier) => earlier.into)].find(
      (path) => isInside(own, comparable(path)) || isInside(comparable(path), own),
    );
    if (other === undefined) return [];
    const owner = outputs.includes(other) ? 'the output' : 'that of another upstream,';
    return complain(`This folder overlaps ${owner} ${relativePath(folder, other) || '.'}.`);
  });
}
