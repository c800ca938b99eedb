#!/usr/bin/env node
import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// daemon/cli.ts
import module from "node:module";
import { setFlagsFromString } from "node:v8";
setFlagsFromString("--no-turbo-inlining");
module.enableCompileCache?.();
await import("./commands.js");
