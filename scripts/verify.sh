#!/usr/bin/env bash
# Every check that needs no outside test data.
set -euo pipefail
cd "$(dirname "$0")/.."

npm ci --no-audit --no-fund
npm run lint
npm run typecheck

fresh=$(mktemp -d)
trap 'rm -rf "$fresh"' EXIT
npm run build -- "$fresh/dist"
diff -rq dist "$fresh/dist" || { echo 'dist/ is not a fresh build: run "npm run build".' >&2; exit 1; }

# PHPStan leaves a core idle most of the time.
npm run test:php-quality &
quality=$!
for version in ${PHP_WASM_VERSIONS:-8.1 8.5}; do
  echo "The models on PHP $version:"
  MODELWRIGHT_PHP=$version npm run test:models
done
wait "$quality"
npm test
