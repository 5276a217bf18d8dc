import type { ReactiveController } from '@lit/reactive-element';
import { isElement, rootOf } from '../../toolkit/nodes/tree.js';
import { ADDED } from '../element/added.js';
import type { Enhancer } from '../element/enhancer.js';
import { Backlog } from './backlog.js';
import { styleHost } from './host-styles.js';
import { HydrationQueue, isHydrated } from './hydration.js';
import { LoopGuard } from './loop-guard.js';
import { Ownership, type Owner } from './ownership.js';
import { ScopeWatcher, type ScopeChange } from './scope-watcher.js';
import { matchesIn, Scope } from './scope.js';
import { openSlice } from './slices.js';

/** What an element does for its targets. */
export interface Service<Target extends Element> {
  /** Elements with the same tag name here compete for targets. */
  tag: string;
  /** Matches everything that could be a target. */
  selector(): string;
  /** Matches the targets that need serving ahead of any input, if not all do. */
  eagerSelector?(): string;
  /** Narrows the selector's matches. */
  fits?(candidate: Target): boolean;
  /** CSS for the root that holds the targets. */
  styles: string;
  /** Attributes whose change calls `serve` again. If there are any, so does a change of content. */
  watch?: string[];
  /** More such attributes, which can't make a target of anything. An idle element need not hear of them. */
  watchWhenServing?: string[];
  /** Set if each target takes long: they are then served a few at a time, those on screen first. */
  isCostly?: boolean;
  /** Whether to leave the wrapper's own `display` as it was served. */
  keepsBox?(): boolean;
  /** Adds listeners to `scope`, for as long as `signal` lasts. */
  start?(scope: ParentNode, signal: AbortSignal): void;
  /** Hears of changes before `serve` does. */
  observe?(records: MutationRecord[]): void;
  /** Enhances targets or brings them up to date. Must change nothing when nothing is out of date. */
  serve?(targets: Target[]): void;
  release?(target: Target): void;
  /** Called after each batch, though it may have held nothing to serve. `isLast` if no more are waiting. */
  afterBatch?(isLast: boolean): void;
}

const BATCH_SIZE = 40;
const COSTLY_BATCH_SIZE = 3;

/** What lasts from when an element starts work in a scope until it stops. */
interface Run {
  attribute?: string | null;
  scope: Scope;
  watcher: ScopeWatcher;
  stop(): void;
}

/** Keeps an element serving its targets, now and later, for as long as it is connected. */
export class Targets<Target extends Element> implements ReactiveController {
  readonly enhanced = new Set<Target>();
  readonly #host: Enhancer;
  readonly #service: Service<Target>;
  readonly #ownership: Ownership;
  readonly #owner: Owner;
  readonly #guard: LoopGuard;
  readonly #seen = new WeakSet<Target>();
  readonly #backlog: Backlog;
  readonly #hydration = new HydrationQueue((targets) => this.#backlog.add(targets, () => false));
  #run?: Run;

  constructor(host: Enhancer, service: Service<Target>) {
    this.#host = host;
    this.#service = service;
    this.#ownership = Ownership.of(service.tag);
    this.#guard = new LoopGuard(host);
    this.#owner = {
      host,
      covers: (target) => this.#run!.scope.covers(target, service.selector()),
      accepts: (target: Target) =>
        target.matches(this.#eagerSelector) &&
        !this.#guard.hasAbandoned(target) &&
        (this.enhanced.has(target) || this.#hydration.admits(target)) &&
        (service.fits?.(target) ?? true),
      serve: (targets: Target[]) => this.#serve(targets),
      release: (target: Target) => {
        this.enhanced.delete(target);
        service.release?.(target);
      },
    };
    this.#backlog = new Backlog({
      batchSize: service.isCostly ? COSTLY_BATCH_SIZE : BATCH_SIZE,
      isVisibleFirst: !!service.isCostly,
      settle: (batch, outdated) => {
        this.#ownership.settle(
          batch,
          (target, owner) => owner === this.#owner && outdated.has(target),
        );
        service.afterBatch?.(this.#backlog.isEmpty);
      },
    });
    host.addController(this);
  }

  /** Where the element is at work, if it is. */
  get scope(): Scope | undefined {
    return this.#run?.scope;
  }

  hostConnected(): void {
    // Starting up and finding the targets count towards this task's budget.
    openSlice();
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
    this.#run?.watcher.flush();
    this.#backlog.add(this.#candidates(), () => true);
  }

  /** Catches up with every change, and serves all that is waiting. */
  flush(): void {
    this.#run?.watcher.flush();
    this.#backlog.finish();
  }

  /** Counts an answer to a change that the service watched for itself, and says whether to give it. */
  mayAnswer(target: Target): boolean {
    this.#guard.count(target);
    if (!this.#guard.hasAbandoned(target)) return true;
    queueMicrotask(() => this.#ownership.settle([target]));
    return false;
  }

  /** Whether an element is this one's, even while a framework has yet to hydrate it. */
  covers(element: Element): boolean {
    return this.#ownership.ownerOf(element) === this.#owner;
  }

  /** Whether an element is this one's to serve, be it served ahead of input or not. */
  owns(element: Element): boolean {
    return (
      this.covers(element) &&
      !this.#guard.hasAbandoned(element) &&
      (this.enhanced.has(element as Target) || isHydrated(element))
    );
  }

  /** Everything in the scope that could be a target, in document order. */
  findAll(): Target[] {
    return (this.#run?.scope.find(this.#service.selector()) ?? []) as Target[];
  }

  /** The innermost served target that an event passed through. */
  of(event: Event): Target | undefined {
    const path = event.composedPath() as Target[];
    this.#run?.watcher.flush();
    this.#backlog.finish(path);
    return path.find((node) => this.enhanced.has(node));
  }

  get #eagerSelector(): string {
    return this.#service.eagerSelector?.() ?? this.#service.selector();
  }

  #serve(targets: Target[]): void {
    const { watch = [], watchWhenServing = [] } = this.#service;
    if (this.enhanced.size === 0) this.#run?.watcher.watch([...watch, ...watchWhenServing]);
    const again = targets.filter((target) => this.#seen.has(target));
    for (const target of targets) {
      this.enhanced.add(target);
      this.#seen.add(target);
    }
    this.#service.serve?.(targets);
    // Targets that another element hands over are in no batch of ours.
    if (this.#backlog.isEmpty) this.#service.afterBatch?.(true);

    const writes = this.#run?.watcher.takeWrites(new Set(targets)) ?? [];
    for (const target of again) {
      const written = writes
        .filter((record) => record.target === target)
        .map(({ attributeName }) => `${attributeName}=${target.getAttribute(attributeName!)}`);
      if (written.length > 0) this.#guard.count(target, written.join());
    }
    this.#ownership.settle(again.filter((target) => this.#guard.hasAbandoned(target)));
  }

  #restart(): void {
    const host = this.#host;
    const service = this.#service;
    const root = rootOf(host);
    if (root === this.#run?.scope.root && host.targets === this.#run.attribute) return;
    this.#stop();
    // A stand-in only lends its tag, so that the author's `::part` rules apply.
    if (host.matches(ADDED)) return;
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
    this.#backlog.clear();
    this.#ownership.settle([...this.enhanced]);
    this.#run?.stop();
    this.#run = undefined;
  }

  /** What is served or could be, below the given nodes or anywhere. */
  #candidates(branches?: Node[]): Set<Element> {
    const selector = this.#eagerSelector;
    if (branches) return new Set(branches.flatMap((branch) => matchesIn(branch, selector)));
    return new Set([...this.enhanced, ...(this.#run?.scope.find(selector) ?? [])]);
  }

  #changed({ records, branches, edited, isInherited }: ScopeChange): void {
    if (!this.#run) return;
    this.#service.observe?.(records);
    const selector = this.#eagerSelector;
    const candidates = this.#candidates(branches);
    const { scope } = this.#run;
    // An element with a selector hears of the whole page's changes, and most are another's business.
    const isInScope = (node: Element): boolean => !scope.selector || !!node.closest(scope.selector);
    for (const node of [...(branches ?? []), ...edited].filter(isElement)) {
      if (this.enhanced.has(node as Target) || (isInScope(node) && node.matches(selector)))
        candidates.add(node);
    }
    this.#backlog.add(candidates, (target) => isInherited || edited.has(target));
  }
}
