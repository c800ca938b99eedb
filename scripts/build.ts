import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { editorSchema } from '../core/index.ts';
import { inlineTraits } from './inline-traits.ts';
import { noticesFor } from './notices.ts';

const root = resolve(import.meta.dirname, '..');
const dist = resolve(process.argv[2] ?? join(root, 'dist'));

/** The entries share one copy of the core, and the watcher, the proxy support, version ranges and the PHP parser are loaded only when they run. */
const siblings: Plugin = {
  name: 'siblings',
  setup(bundler) {
    bundler.onResolve({ filter: /^(\.\.\/)+core\/index\.ts$/ }, () => ({ path: './core.js', external: true }));
    bundler.onResolve({ filter: /^\.\/index\.ts$/ }, ({ importer }) =>
      importer.endsWith('library.ts') ? { path: './core.js', external: true } : undefined,
    );
    bundler.onResolve({ filter: /^\.\/commands\.ts$/ }, () => ({ path: './commands.js', external: true }));
    bundler.onResolve({ filter: /^\.\/watch\/watch\.ts$/ }, () => ({ path: './watch.js', external: true }));
    bundler.onResolve({ filter: /^\.\/proxy-fetch\.ts$/ }, () => ({ path: './proxy.js', external: true }));
    bundler.onResolve({ filter: /^\.\/version-tags\.ts$/ }, () => ({ path: './version-tags.js', external: true }));
    bundler.onResolve({ filter: /^\.\/php-parser\.ts$/ }, () => ({ path: './php-parser.js', external: true }));
  },
};

const options = {
  // Assigning fields in a constructor is faster than defining them, and the compiler makes millions of small objects.
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } },
  absWorkingDir: root,
  outdir: dist,
  bundle: true,
  plugins: [siblings],
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  legalComments: 'none',
  metafile: true,
  banner: {
    js: "import { createRequire as createBundleRequire } from 'node:module';\nconst require = createBundleRequire(import.meta.url);",
  },
} satisfies BuildOptions;

/** Only the declarations that the library's own import are shipped. */
function declareTypes(): void {
  const all = mkdtempSync(join(tmpdir(), 'modelwright-types-'));
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  execFileSync(
    process.execPath,
    [tsc, '--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', all],
    { cwd: root, stdio: 'inherit' },
  );
  const wanted = new Set(['library.d.ts']);
  for (const path of wanted) {
    const text = readFileSync(join(all, 'core', path), 'utf8').replace(/from '(\..*)\.ts'/g, (_, module: string) => {
      wanted.add(join(dirname(path), `${module}.d.ts`));
      return `from '${module}.js'`;
    });
    mkdirSync(dirname(join(dist, 'types', path)), { recursive: true });
    writeFileSync(join(dist, 'types', path), text);
  }
  rmSync(all, { recursive: true });
}

rmSync(dist, { recursive: true, force: true });
const { metafile } = await build({
  ...options,
  entryPoints: {
    core: 'core/index.ts',
    cli: 'daemon/cli.ts',
    commands: 'daemon/commands.ts',
    watch: 'daemon/watch/watch.ts',
    proxy: 'core/source/network/proxy-fetch.ts',
    'version-tags': 'core/upstreams/git/version-tags.ts',
    'php-parser': 'core/source/php/php-parser.ts',
    library: 'core/library.ts',
    action: 'action/main.ts',
  },
});
const regexps = await build({
  ...options,
  entryPoints: ['core/source/overlays/regexp-libraries.cjs'],
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  banner: {},
});
declareTypes();
chmodSync(join(dist, 'cli.js'), 0o755);
for (const language of ['php', 'typescript'])
  cpSync(join(root, 'core/runtime', language), join(dist, 'runtime', language), { recursive: true });
inlineTraits(join(dist, 'runtime/php'));
writeFileSync(join(dist, 'modelwright.schema.json'), `${JSON.stringify(editorSchema(), null, 2)}\n`);
const bundled = Object.keys({ ...metafile.inputs, ...regexps.metafile.inputs });
writeFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), noticesFor(root, bundled));
