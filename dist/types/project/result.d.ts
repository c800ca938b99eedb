import type { Diagnostic } from '../support/diagnostic.js';
export interface ChangedFile {
    readonly action: 'create' | 'update' | 'delete';
    /** From the config's folder, with forward slashes. */
    readonly path: string;
}
export interface TargetResult {
    /** The target's name in the config; null for the shared runtime. */
    readonly name: string | null;
    /** From the config's folder, with forward slashes. */
    readonly output: string;
    /** False if it has an error. It was then left as it was, but for the `files` that changed before a write failed. */
    readonly ok: boolean;
    readonly models: number;
    /** What `generate` did, or what `check` found to be needed. */
    readonly files: readonly ChangedFile[];
}
export interface Result {
    /** False if there is any error. */
    readonly ok: boolean;
    readonly targets: readonly TargetResult[];
    readonly diagnostics: readonly Diagnostic[];
}
