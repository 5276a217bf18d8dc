import type { ReactiveController } from '@lit/reactive-element';
import { adoptStyles } from '../../toolkit/nodes/adopt-styles.js';
import { isElement, rootOf } from '../../toolkit/nodes/tree.js';
import type { Enhancer } from '../element/enhancer.js';
import { Ownership } from './ownership.js';
import { warn } from '../element/warn.js';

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

const ownerships: Record<string, Ownership<Targets<Element>>> = {};

// Past this many changed nodes, one search of the scope is quicker than one search of each.
const MANY_NODES = 200;

/** Finds an element's targets, now and later, and hands each to one owner. */
export class Targets<Target extends Element> implements ReactiveController {
  readonly host: Enhancer;
  readonly served = new Set<Target>();
  readonly #service: Service<Target>;
  readonly #ownership: Ownership<Targets<Element>>;
  readonly #observer = new MutationObserver((records) => this.#changed(records));
  #abortController?: AbortController;
  #root?: Node;
  #scope!: ParentNode;
  #attribute?: string | null;
  #selector?: string;

  constructor(host: Enhancer, service: Service<Target>) {
    this.host = host;
    this.#service = service;
    this.#ownership = ownerships[service.tag] ??= new Ownership();
    host.addController(this);
  }

  hostConnected(): void {
    this.#restart();
    // Targets are claimed in the update, by when nested elements have registered too.
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    // A move is a removal and an insertion in one go; it must not lose a table's order.
    queueMicrotask(() => this.host.isConnected || this.#stop());
  }

  hostUpdated(): void {
    if (!this.host.isConnected) return;
    this.#restart();
    this.flush();
    if (this.#abortController)
      for (const target of this.#everything()) this.#consider(target, true);
  }

  /** Catches up with changes that the observer has not yet reported. */
  flush(): void {
    this.#changed(this.#observer.takeRecords());
  }

  /** Whether `targets` matches this very element. */
  matches(element: Element): boolean {
    return !!this.#selector && element.matches(this.#selector);
  }

  /** A match that could not be a target itself stands for the targets inside it. */
  selects(target: Element): boolean {
    const match = rootOf(target) === this.#scope && target.closest(this.#selector!);
    return !!match && (match === target || !match.matches(this.#service.selector()));
  }

  /** The innermost served target that an event passed through. */
  of(event: Event): Target | undefined {
    this.flush();
    return event.composedPath().find((node) => this.served.has(node as Target)) as Target;
  }

  #restart(): void {
    const { host } = this;
    const service = this.#service;
    const root = rootOf(host);
    if (root === this.#root && host.targets === this.#attribute) return;
    this.#stop();
    this.#root = root;
    this.#attribute = host.targets;
    if (!host.ownerDocument.defaultView || !root.adoptedStyleSheets) return;

    const selector = (this.#selector = this.#validSelector());
    const { signal } = (this.#abortController = new AbortController());
    const tag = `:where(${CSS.escape(host.localName)}:not([hidden],[data-ue-box]))`;
    host.toggleAttribute('data-ue-box', !!service.keepsBox?.());
    signal.addEventListener(
      'abort',
      adoptStyles(root, `${tag}{display:contents}${service.styles}`),
    );

    this.#scope = selector ? root : host;
    // The attributes that the selector tests, besides class and id.
    const tested = selector?.match(/(?<=\[\s*)[\w-]+/g) ?? [];
    this.#observer.observe(this.#scope, {
      subtree: true,
      childList: true,
      characterData: !!service.watch,
      attributeOldValue: true,
      attributeFilter: [
        'lang',
        ...(service.watch ?? []),
        ...(selector ? ['class', 'id', ...tested] : []),
      ],
    });
    this.#ownership.add(this, !!selector);

    service.start?.(this.#scope, signal);
  }

  #validSelector(): string | undefined {
    const { host } = this;
    try {
      if (host.targets == null) return;
      host.matches(host.targets);
      return host.targets;
    } catch {
      warn(host, `targets="${host.targets}" is not a CSS selector. Correct it or remove it.`);
    }
  }

  #stop(): void {
    this.#ownership.delete(this);
    this.#observer.disconnect();

    for (const target of this.served) this.#consider(target);
    this.#abortController?.abort();
    this.host.removeAttribute('data-ue-box');
    this.#abortController = this.#root = undefined;
  }

  #candidates(parent: ParentNode): Target[] {
    return [...parent.querySelectorAll<Target>(this.#service.selector())];
  }

  #everything(): Set<Target> {
    const candidates = new Set([...this.served, ...this.#candidates(this.#scope)]);
    // A wrapper can be its own target: a tooltip around bare text.
    return this.host.matches(this.#service.selector())
      ? candidates.add(this.host as Element as Target)
      : candidates;
  }

  #changed(records: MutationRecord[]): void {
    if (!records[0]) return;
    const { watch, observe } = this.#service;
    observe?.(records);

    const branches: Node[] = [];
    const edited = new Set<Node>();
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (attributeName) branches.push(target);
      for (const nodes of [addedNodes, removedNodes]) {
        for (let i = 0; i < nodes.length && branches.length <= MANY_NODES; i++)
          branches.push(nodes[i]);
      }
      if (!watch) continue;
      for (let node: Node | null = target; node && !edited.has(node); node = node.parentNode) {
        edited.add(node);
      }
    }

    const selector = this.#service.selector();
    const isCandidate = (node: Node): node is Target =>
      this.served.has(node as Target) || (isElement(node) && node.matches(selector));
    const candidates =
      branches.length > MANY_NODES
        ? this.#everything()
        : branches.filter(isElement).flatMap((branch) => [branch, ...this.#candidates(branch)]);
    const isTranslated = records.some((record) => record.attributeName === 'lang');
    for (const node of new Set<Node>([...candidates, ...edited])) {
      if (isCandidate(node)) this.#consider(node, isTranslated || edited.has(node));
    }
  }

  /** Hands the target to its owner, which may be another element or none. */
  #consider(target: Target, isOutdated?: boolean): void {
    const { serving } = this.#ownership;
    const before = serving.get(target);
    let owner = this.#ownership.ownerOf(target);
    if (owner) {
      const { selector, fits } = owner.#service;
      if (!target.matches(selector()) || fits?.(target) === false) owner = undefined;
    }
    if (before && before !== owner) {
      serving.delete(target);
      before.served.delete(target);
      before.#service.release(target);
    }
    if (owner && (owner !== before || (isOutdated && owner === this))) {
      serving.set(target, owner);
      owner.served.add(target);
      owner.#service.serve(target);
    }
  }
}
