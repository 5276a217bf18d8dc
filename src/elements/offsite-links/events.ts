import { ElementEvent } from '../../base/element/element-event.js';
import type { Link } from '../../base/links/link.js';

/** Fired on an off-site link before it is followed. Cancel it to stay on the page. */
export class OffsiteNavigateEvent extends ElementEvent {
  declare readonly link: Link;
  declare readonly url: string;

  constructor(link: Link, url: string) {
    super('offsite-navigate', true);
    Object.assign(this, { link, url });
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'offsite-navigate': OffsiteNavigateEvent;
  }
}
