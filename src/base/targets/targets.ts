import type { ReactiveController } from '@lit/reactive-element';
import { isElement, rootOf } from '../../toolkit/nodes/tree.js';
import type { Enhancer } from '../element/enhancer.js';
import { styleHost } from './host-styles.js';
import { Ownership, type Owner } from './ownership.js';
import { ScopeWatcher, type ScopeChange } from './scope-watcher.js';
import { Scope } from './scope.js';

/** What an element does for its targets. */
export interface Service<Target extends Element> {
  /** Elements with the same tag name here compete for targets. */
  tag: string;
  /** Matches everything that could be a target. */
  selector(): string;
  /** Narrows the selector's matches. */
  fits?(candidate: Target): boolean;
  /** CSS for the root that holds the targets. */
  styles: string;
  /** Attributes whose change calls `serve` again. If there are any, so does a change of content. */
  watch?: string[];
  /** Whether to leave the wrapper's own `display` as it was served. */
  keepsBox?(): boolean;
  /** Adds listeners to `scope`, for as long as `signal` lasts. */
  start?(scope: ParentNode, signal: AbortSignal): void;
  /** Hears of changes before `serve` does. */
  observe?(records: MutationRecord[]): void;
  /** Enhances a target or brings it up to date. Must change nothing when nothing is out of date. */
  serve(target: Target): void;
  release(target: Target): void;
}

/** What lasts from when an element starts work in a scope until it stops. */
interface Run {
  attribute?: string | null;
  scope: Scope;
  watcher: ScopeWatcher;
  stop(): void;
}

/** Keeps an element serving its targets, now and later, for as long as it is connected. */
export class Targets<Target extends Element> implements ReactiveController {
  readonly served = new Set<Target>();
  readonly #host: Enhancer;
  readonly #service: Service<Target>;
  readonly #ownership: Ownership;
  readonly #owner: Owner;
  #run?: Run;

  constructor(host: Enhancer, service: Service<Target>) {
    this.#host = host;
    this.#service = service;
    this.#ownership = Ownership.of(service.tag);
    this.#owner = {
      host,
      covers: (target) => this.#run!.scope.covers(target, service.selector()),
      accepts: (target: Target) =>
        target.matches(service.selector()) && (service.fits?.(target) ?? true),
      serve: (target: Target) => {
        this.served.add(target);
        service.serve(target);
      },
      release: (target: Target) => {
        this.served.delete(target);
        service.release(target);
      },
    };
    host.addController(this);
  }

  hostConnected(): void {
    this.#restart();
    // Targets are claimed in the update, by when nested elements have registered too.
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    // A move is a removal and an insertion in one go; it must not lose a table's order.
    queueMicrotask(() => {
      if (!this.#host.isConnected) this.#stop();
    });
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    this.#restart();
    this.flush();
    for (const target of this.#candidates()) this.#ownership.settle(target, this.#owner);
  }

  /** Catches up with changes that the observer has not yet reported. */
  flush(): void {
    this.#run?.watcher.flush();
  }

  /** Whether `targets` matches this very element. */
  matches(element: Element): boolean {
    return !!this.#run?.scope.matches(element);
  }

  /** The innermost served target that an event passed through. */
  of(event: Event): Target | undefined {
    this.flush();
    return (event.composedPath() as Target[]).find((node) => this.served.has(node));
  }

  #restart(): void {
    const host = this.#host;
    const service = this.#service;
    const root = rootOf(host);
    if (root === this.#run?.scope.root && host.targets === this.#run.attribute) return;
    this.#stop();
    if (!host.ownerDocument.defaultView || !root.adoptedStyleSheets) return;

    const scope = new Scope(host, host.targets);
    const unstyle = styleHost(host, service.styles, service.keepsBox?.() ?? false);
    const watcher = new ScopeWatcher(scope, service.watch ?? [], (change) => this.#changed(change));
    const abortController = new AbortController();
    const stop = (): void => {
      abortController.abort();
      unstyle();
    };
    this.#run = { attribute: host.targets, scope, watcher, stop };
    this.#ownership.add(this.#owner, !!scope.selector);
    service.start?.(scope.node, abortController.signal);
  }

  #stop(): void {
    this.#ownership.delete(this.#owner);
    this.#run?.watcher.stop();
    for (const target of this.served) this.#ownership.settle(target);
    this.#run?.stop();
    this.#run = undefined;
  }

  /** What is served or could be, below the given nodes or anywhere. */
  #candidates(branches?: Node[]): Set<Element> {
    const found = this.#run?.scope.find(this.#service.selector(), branches) ?? [];
    return new Set(branches ? found : [...this.served, ...found]);
  }

  #changed({ records, branches, edited, isTranslated }: ScopeChange): void {
    this.#service.observe?.(records);
    const selector = this.#service.selector();
    const candidates = this.#candidates(branches);
    for (const node of [...(branches ?? []), ...edited].filter(isElement)) {
      if (this.served.has(node as Target) || node.matches(selector)) candidates.add(node);
    }
    for (const target of candidates) {
      const isOutdated = isTranslated || edited.has(target);
      this.#ownership.settle(target, isOutdated ? this.#owner : undefined);
    }
  }
}
