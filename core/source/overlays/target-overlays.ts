import { unescape as decodePercents } from 'node:querystring';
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

interface Source {
  readonly url: string;
  readonly document: Document;
}

/** With one source it is clear what is meant, as when `extends` has the vendor's URL of a committed copy. */
function adviceOnExtends({ extended }: Overlay, aimed: readonly Source[]): Problem[] {
  if (!extended || aimed.length < 2) return [];
  const message = `"extends" names no source of this target, so the overlay applies to ${aimed.length} of them.`;
  return [{ category: 'advice', message, at: extended.at, hint: "Give the path of one, from the overlay's folder." }];
}

/** The overlays of one target, and the sources as they make them. Other targets may read the same files without them. */
export class TargetOverlays {
  private readonly paths: readonly string[];
  private readonly store: Documents;
  private readonly overlays: Memo<(Overlay | Exclude<Loaded, { status: 'loaded' }>)[]>;
  /** For each source, whether it takes the overlays that extend no source. A URL can be spelt in many ways, so the keys are decoded. */
  private readonly isDefault = new VariableMap<string, boolean>();
  private readonly results = new WeakMap<Document, Memo<Overlaid | Problem>>();
  private sources: readonly Source[] = [];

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

  /** An overlay applies to the source that it extends. Any other applies to the OpenAPI descriptions, or without one to all sources. */
  aimAt(urls: readonly string[], load: (url: string) => Loaded): void {
    if (this.paths.length === 0) return;
    this.sources = urls.flatMap((url) => {
      const loaded = load(url);
      return loaded.status === 'loaded' ? [{ url, document: loaded.document }] : [];
    });
    const isDescription = ({ document }: Source): boolean => apiVersionOf(document.value) !== undefined;
    const hasDescription = this.sources.some(isDescription);
    this.isDefault.replace(
      new Map(this.sources.map((source) => [decodePercents(source.url), !hasDescription || isDescription(source)])),
    );
  }

  applyTo(url: string, loaded: Loaded): Loaded {
    if (this.paths.length === 0 || loaded.status !== 'loaded' || this.overlaysFor(url).length === 0) return loaded;
    const result = this.overlaid({ url, document: loaded.document });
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
      const aimed = this.sources.filter(({ url }) => this.overlaysFor(url).includes(overlay));
      const idle = overlay.actions.filter((action) => this.isIdle(action, aimed));
      const hint = 'The description may have changed. Mend the target, or take the action out.';
      return [
        ...overlay.problems,
        ...adviceOnExtends(overlay, aimed),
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

  private isSource(url: string): boolean {
    return this.isDefault.get(decodePercents(url)) !== undefined;
  }

  private overlaysFor(url: string): Overlay[] {
    if (!this.isSource(url)) return [];
    const key = decodePercents(url);
    const applies = ({ extended }: Overlay): boolean | undefined =>
      extended && this.isSource(extended.url) ? decodePercents(extended.url) === key : this.isDefault.get(key);
    return this.overlays
      .get()
      .filter((overlay) => 'actions' in overlay)
      .filter(applies);
  }

  /** After a refusal, it is not known what an action matches. */
  private isIdle(action: OverlayAction, aimed: readonly Source[]): boolean {
    const results = aimed.map((source) => this.overlaid(source));
    return results.length > 0 && results.every((result) => 'matched' in result && !result.matched.has(action));
  }

  private overlaid({ url, document }: Source): Overlaid | Problem {
    const compute = (): Overlaid | Problem => {
      getOrCreate(document.edits, '', () => new Signal()).track();
      return applyOverlays(
        document,
        this.overlaysFor(url).flatMap(({ actions }) => actions),
      );
    };
    return getOrCreate(this.results, document, () => new Memo(compute)).get();
  }
}
