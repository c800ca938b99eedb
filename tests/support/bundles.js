import { readFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, transform } from 'esbuild';

/** A module finds the files beside its source, wherever its bundle is. */
const ownLocations = {
  name: 'own-locations',
  setup(bundler) {
    bundler.onLoad({ filter: /\.[jt]s$/ }, async ({ path }) => {
      const source = readFileSync(path, 'utf8');
      if (!source.includes('import.meta')) return undefined;
      const { code } = await transform(source, {
        loader: extname(path).slice(1),
        sourcefile: path,
        sourcemap: 'inline',
        define: {
          'import.meta.url': JSON.stringify(pathToFileURL(path)),
          'import.meta.dirname': JSON.stringify(dirname(path)),
        },
      });
      return { contents: code };
    });
  },
};

/**
 * Bundles each test file with what it imports, and gives the bundles in the same order. One loads in a tenth
 * of the time that tsx takes for the modules of the core. `folder` must be one from which Node finds the packages.
 */
export async function bundleTests(files, folder) {
  await build({
    entryPoints: files.map((file) => resolve(file)),
    outbase: resolve('.'),
    outdir: folder,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    plugins: [ownLocations],
    // These have binaries beside them.
    external: ['esbuild', '@php-wasm/*'],
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    mainFields: ['module', 'main'],
    sourcemap: true,
    sourcesContent: false,
    logLevel: 'error',
    banner: {
      js: "import { createRequire as createBundleRequire } from 'node:module';\nconst require = createBundleRequire(import.meta.url);",
    },
  });
  return files.map((file) => join(folder, file.replace(/\.js$/, '.mjs')));
}
