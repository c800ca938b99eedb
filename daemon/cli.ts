#!/usr/bin/env node
import module from 'node:module';
import { setFlagsFromString } from 'node:v8';

// The compiler has much code and no hot loop. V8 would spend more time on inlining it than that saves.
setFlagsFromString('--no-turbo-inlining');
// From Node 22, this saves compiling the bundles at each start. It must come before they are loaded.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

await import('./commands.ts');
