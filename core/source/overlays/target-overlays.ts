import type { Target } from '../../config/types.ts';
import { getOrCreate } from '../../support/collections.ts';
import { Memo, Signal, VariableMap } from '../../support/memo.ts';
import type { Problem } from '../../support/problem.ts';
import { fatal } from '../../support/problem.ts';
import type { Document, Loaded } from '../formats/document.ts';
import { apiVersionOf } from '../openapi/description.ts';
import type { Documents } from '../store.ts';
import { applyOverlays, type Overlaid } from './apply-overlays.ts';
import { type Overlay, type OverlayAction, readOverlay } from './overlay.ts';

/** The overlays of one target, and the sources as they make them. Other targets may read the same files without them. */
export class TargetOverlays {
  private readonly paths: readonly string[];
  private readonly store: Documents;
  private readonly overlays: Memo<(Overlay | Exclude<Loaded, { status: 'loaded' }>)[]>;
  private readonly isAimedAt = new VariableMap<string, true>();
  private readonly results = new WeakMap<Document, Memo<Overlaid | Problem>>();
  private aimed: readonly Document[] = [];

  constructor(store: Documents, paths: readonly string[]) {
    this.store = store;
    this.paths = paths;
    this.overlays = new Memo(() =>
      this.paths.map((path) => {
        const loaded = this.store.file(path);
        return loaded.status === 'loaded' ? readOverlay(loaded.document) : loaded;
      }),
    );
  }

  /** They apply to the OpenAPI descriptions among the sources; where there is none, to all sources. */
  aimAt(urls: readonly string[], load: (url: string) => Loaded): void {
    if (this.paths.length === 0) return;
    const sources = urls.flatMap((url) => {
      const loaded = load(url);
      return loaded.status === 'loaded' ? [{ url, document: loaded.document }] : [];
    });
    const descriptions = sources.filter(({ document }) => apiVersionOf(document.value) !== undefined);
    const aimed = descriptions.length > 0 ? descriptions : sources;
    this.aimed = aimed.map(({ document }) => document);
    this.isAimedAt.replace(new Map(aimed.map(({ url }) => [url, true])));
  }

  applyTo(url: string, loaded: Loaded): Loaded {
    const applies = this.paths.length > 0 && loaded.status === 'loaded' && this.isAimedAt.get(url);
    if (!applies) return loaded;
    const result = this.overlaid(loaded.document);
    return 'matched' in result
      ? { status: 'loaded', document: result.document }
      : { status: 'invalid', problem: result };
  }

  problems({ placeOf, options }: Target): Problem[] {
    return this.overlays.get().flatMap((overlay, index): Problem | Problem[] => {
      if ('problem' in overlay) return overlay.problem;
      if ('reason' in overlay)
        return fatal(
          `Cannot read the overlay ${options.overlays[index]}. ${overlay.reason}`,
          placeOf('overlays', String(index)),
        );
      const idle = overlay.actions.filter((action) => this.isIdle(action));
      const hint = 'The description may have changed. Mend the target, or take the action out.';
      return [
        ...overlay.problems,
        ...idle.map(
          ({ at }): Problem => ({
            category: 'advice',
            message: 'This action matches nothing.',
            at: { ...at, pointer: `${at.pointer}/target` },
            hint,
          }),
        ),
      ];
    });
  }

  /** After a refusal, it is not known what an action matches. */
  private isIdle(action: OverlayAction): boolean {
    const results = this.aimed.map((document) => this.overlaid(document));
    return results.length > 0 && results.every((result) => 'matched' in result && !result.matched.has(action));
  }

  private overlaid(original: Document): Overlaid | Problem {
    const compute = (): Overlaid | Problem => {
      getOrCreate(original.edits, '', () => new Signal()).track();
      return applyOverlays(
        original,
        this.overlays.get().flatMap((overlay) => ('actions' in overlay ? overlay.actions : [])),
      );
    };
    return getOrCreate(this.results, original, () => new Memo(compute)).get();
  }
}
