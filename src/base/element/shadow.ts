/** The host's shadow root, which shows the author's content unchanged. */
export function shadowOf(host: Element): ShadowRoot {
  if (!host.shadowRoot)
    host.attachShadow({ mode: 'open' }).append(host.ownerDocument.createElement('slot'));
  return host.shadowRoot!;
}
