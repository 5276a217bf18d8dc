import { adoptStyles } from '../../toolkit/nodes/adopt-styles.js';
import { flatAncestry, isRendered, rootOf, windowOf } from '../../toolkit/nodes/tree.js';
import { createAdded, removeLeftovers } from './added.js';
import { shadowOf } from './shadow.js';

/** The shadow root in which an element shows its tooltip or dialog, and the way to clear it. */
export interface Portal {
  root: ShadowRoot;
  close(): void;
}

export interface PortalOptions {
  /** A new modal dialog is never inert, wherever it is. */
  isModal?: boolean;
  avoidsHost?: boolean;
}

/** The dialog, popover or fullscreen element around an element. What is outside it may be inert. */
export const layerOf = (element: Element): Element | undefined =>
  flatAncestry(element).find(
    (node) =>
      node.matches('dialog[open],[popover]') ||
      (node === rootOf(node).fullscreenElement && node.localName !== 'html' && !node.shadowRoot),
  );

/**
 * Finds somewhere to show a box for `target`: the host's own shadow root, unless a box there would
 * be unseen or inert (the host is hidden, or is outside the target's dialog or popover). Then an
 * idle element of the same tag stands in, so that the author's `::part` rules still apply.
 */
export function openPortal(
  host: Element,
  target: Element,
  styles: string,
  { isModal, avoidsHost }: PortalOptions = {},
): Portal {
  const layer = isModal ? undefined : layerOf(target);
  const outer = flatAncestry(host).find(
    (node) => windowOf(node).getComputedStyle(node).display !== 'contents',
  );
  const isUsable =
    !avoidsHost &&
    outer &&
    isRendered(outer) &&
    !host.closest('[inert]') &&
    (!layer || layer === layerOf(host));
  if (!isUsable) return openPortalIn(layer ?? target.ownerDocument.body, host, styles);
  const root = shadowOf(host);
  return { root, close: adoptStyles(root, styles) };
}

/** A portal at the end of `parent`, in an element that stands in for `host`. */
export function openPortalIn(parent: Element, host: Element, styles: string): Portal {
  removeLeftovers(parent, 'portal');
  const standIn = parent.appendChild(
    createAdded(host, host.localName as 'span', 'portal', { targets: ':not(*)' }),
  );
  const root = shadowOf(standIn);
  adoptStyles(root, `:host{display:contents!important}${styles}`);
  return { root, close: () => standIn.remove() };
}
