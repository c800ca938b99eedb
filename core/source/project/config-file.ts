import { basename, dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type ParsedConfig, parseConfig } from '../../config/parse.ts';
import type { Config } from '../../config/types.ts';
import { isInside, relativePath } from '../../support/paths.ts';
import { fatal, type Problem } from '../../support/problem.ts';
import { findUpwards, readContent, realPath } from '../files.ts';
import { parseDocument } from '../formats/document.ts';
import { upstreamFolderProblems } from '../upstreams/folders.ts';
import { copiedReferences, readRecord } from '../upstreams/record.ts';

export const CONFIG_NAMES = ['modelwright.yml', 'modelwright.yaml'] as const;

export function findConfigFile(cwd: string, given: string | undefined): string | undefined {
  return given === undefined ? findUpwards(cwd, CONFIG_NAMES) : resolve(cwd, given);
}

/** Links are resolved and case is ignored, so that the answer holds on every file system. */
function overlaps({ folder, targets, runtime }: Config): Problem[] {
  const outputs = [
    ...targets.map((target) => ({ ...target, title: `target "${target.name}"` })),
    ...(runtime ? [{ ...runtime, title: 'the runtime' }] : []),
  ].map((destination) => ({ ...destination, real: realPath(destination.output).toLowerCase() }));
  const byPath = new Map(outputs.toReversed().map((output) => [output.real, output]));
  return outputs.flatMap((inner) => {
    for (let path = inner.real; dirname(path) !== path; path = dirname(path)) {
      const outer = byPath.get(path);
      if (!outer || outer === inner || !isInside(inner.real, outer.real)) continue;
      const [innerPath, outerPath] = [inner, outer].map(({ output }) => relativePath(folder, output) || '.');
      const message = `The output of ${inner.title} (${innerPath}) overlaps that of ${outer.title} (${outerPath}).`;
      return [fatal(message, inner.place, 'Give each a folder of its own, neither inside the other.')];
    }
    return [];
  });
}

function withRecords(config: Config): Config {
  const upstreams = config.upstreams.map((upstream) => ({ ...upstream, record: readRecord(upstream.into) }));
  return { ...config, upstreams, refs: { ...config.refs, copies: copiedReferences(upstreams) } };
}

export function readConfigFile(path: string): ParsedConfig {
  const content = readContent(path);
  const label = basename(path);
  const loaded = 'bytes' in content ? parseDocument(content.bytes, { url: pathToFileURL(path).href, label }) : content;
  if (loaded.status === 'invalid') return { config: undefined, problems: [loaded.problem] };
  if (loaded.status !== 'loaded') {
    return { config: undefined, problems: [fatal(`Cannot read the config file. ${loaded.reason}`, { label })] };
  }
  const repeats = loaded.document.problems.map(({ message, at, hint }) => fatal(message, at, hint));
  if (repeats.length > 0) return { config: undefined, problems: repeats };
  const parsed = parseConfig({ folder: dirname(path), value: loaded.document.value, document: loaded.document });
  if (!parsed.config) return parsed;
  const problems = [...overlaps(parsed.config), ...upstreamFolderProblems(parsed.config)];
  return { config: problems.length > 0 ? undefined : withRecords(parsed.config), problems };
}
