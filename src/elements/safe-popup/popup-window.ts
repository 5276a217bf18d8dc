import { windowOf } from '../../toolkit/nodes/tree.js';
import { windowFeatures } from './features.js';
import type { Popup, PopupRequest } from './popup.js';

// No event tells a page that a window it opened has closed.
const POLL_MS = 200;

const keepsOpener = ({ isTrusted, cutsOpener }: PopupRequest): boolean => isTrusted && !cutsOpener;

/** Whether the window must start blank: `window.open` takes no referrer policy. */
const needsLink = ({ referrerPolicy }: PopupRequest): boolean =>
  !!referrerPolicy && referrerPolicy !== 'unsafe-url';

/** Sends a window that we can still script to the address, under the link's referrer policy. */
function goByLink({ document }: Window, { url, referrerPolicy }: PopupRequest): void {
  const link = Object.assign(document.createElement('a'), { href: url.href, referrerPolicy });
  document.documentElement.appendChild(link).click();
}

/** Opens a window at once, within the visitor's click. Undefined if the browser refuses. */
export function openWindow(request: PopupRequest, name?: string): Popup | undefined {
  const view = windowOf(request.link);
  const { screenX: x, screenY: y, outerWidth: width, outerHeight: height, screen } = view;
  const features = windowFeatures(
    request.options,
    { x, y, width, height },
    { width: screen.availWidth, height: screen.availHeight },
  );
  const hasOpener = keepsOpener(request);

  let opened: Window | null = null;
  try {
    // With the noopener feature we couldn't tell success from a block, so the opener is cut by hand
    // while the window is still blank. A name could find an old window, where it's too late for that.
    opened = view.open(
      needsLink(request) ? '' : request.url.href,
      (hasOpener && !needsLink(request) && name) || '_blank',
      features,
    );
    if (!opened || opened.closed) return;
    if (!hasOpener) opened.opener = null;
    if (needsLink(request)) goByLink(opened, request);
  } catch {
    opened?.close();
    return;
  }

  const source = opened;
  const check = (): void => {
    if (!source.closed) return;
    popup.release();
    popup.onclose?.();
  };
  const timer = setInterval(check, POLL_MS);
  const popup: Popup = {
    source,
    navigate(next) {
      // An opener can't be cut once the window has left our origin, nor ever be given back.
      if (keepsOpener(next) !== hasOpener) return false;
      try {
        if (needsLink(next)) goByLink(source, next);
        else source.location.href = next.url.href;
        return true;
      } catch {
        // Chromium lets only a window's opener or its own origin steer it.
        return false;
      }
    },
    focus: () => source.focus(),
    close: () => source.close(),
    release: () => clearInterval(timer),
  };
  return popup;
}
