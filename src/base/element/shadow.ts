import { windowOf } from '../../toolkit/nodes/tree.js';

/** The host's shadow root, which shows the author's content unchanged. */
export function shadowOf(host: Element): ShadowRoot {
  if (!host.shadowRoot)
    host.attachShadow({ mode: 'open' }).append(host.ownerDocument.createElement('slot'));
  return host.shadowRoot!;
}

const sheets = /* @__PURE__ */ new WeakMap<Window, Map<string, CSSStyleSheet>>();

/** A sheet for our own shadow roots. All those in a window share it, so that it is parsed once. */
export function sharedSheet(near: Element, css: string): CSSStyleSheet {
  const view = windowOf(near);
  const known = sheets.get(view) ?? new Map<string, CSSStyleSheet>();
  sheets.set(view, known);
  if (!known.has(css)) known.set(css, new view.CSSStyleSheet()).get(css)!.replaceSync(css);
  return known.get(css)!;
}
