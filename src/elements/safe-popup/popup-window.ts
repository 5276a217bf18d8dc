import { windowOf } from '../../toolkit/nodes/tree.js';
import { windowFeatures } from './features.js';
import type { Popup, PopupRequest } from './popup.js';

// No event tells a page that a window it opened has closed.
const POLL_MS = 200;

const keepsOpener = ({ isTrusted, hidesReferrer }: PopupRequest): boolean =>
  isTrusted && !hidesReferrer;

/** Sends a window that we can still script to the address. Only a link can withhold the referrer. */
function goWithoutReferrer({ document }: Window, url: URL): void {
  const link = Object.assign(document.createElement('a'), {
    href: url.href,
    referrerPolicy: 'no-referrer',
  });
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
      request.hidesReferrer ? '' : request.url.href,
      (hasOpener && name) || '_blank',
      features,
    );
    if (!opened || opened.closed) return;
    if (!hasOpener) opened.opener = null;
    if (request.hidesReferrer) goWithoutReferrer(opened, request.url);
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
        if (next.hidesReferrer) goWithoutReferrer(source, next.url);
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
