import { ElementEvent } from '../../base/element/element-event.js';
import type { Link } from '../../base/links/link.js';

class PopupEvent extends ElementEvent {
  declare readonly link: Link;
  declare readonly url: string;

  constructor(type: string, link: Link, url: string, cancelable?: boolean) {
    super(type, cancelable);
    Object.assign(this, { link, url });
  }
}

/** Fired on the link before its popup opens. Cancel it and the link is followed as usual. */
export class PopupOpenEvent extends PopupEvent {
  constructor(link: Link, url: string) {
    super('popup-open', link, url, true);
  }
}

/** Fired on the link when the browser refuses the window. */
export class PopupBlockedEvent extends PopupEvent {
  constructor(link: Link, url: string) {
    super('popup-blocked', link, url);
  }
}

/** Fired when a popup has gone: on its link, or on the element if the link has gone too. */
export class PopupCloseEvent extends PopupEvent {
  /** A string: the `value` of the button that closed a dialog, or else empty. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- `Event` declares it as a boolean.
  declare readonly returnValue: any;

  constructor(link: Link, url: string, returnValue = '') {
    super('popup-close', link, url);
    // This hides the boolean of the same name that events still inherit from Internet Explorer.
    Object.defineProperty(this, 'returnValue', { value: returnValue, enumerable: true });
  }
}

/** Carries what a popup of our own or a trusted origin sent with `postMessage`. */
export class PopupMessageEvent extends PopupEvent {
  declare readonly data: unknown;
  declare readonly origin: string;

  constructor(link: Link, url: string, { data, origin }: MessageEvent) {
    super('popup-message', link, url);
    Object.assign(this, { data, origin });
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'popup-open': PopupOpenEvent;
    'popup-blocked': PopupBlockedEvent;
    'popup-close': PopupCloseEvent;
    'popup-message': PopupMessageEvent;
  }
}
