import { ElementEvent } from '../../base/element/element-event.js';

class PreviewEvent extends ElementEvent {
  /** The link. */
  readonly reference: HTMLAnchorElement;
  /** What it leads to, in its own place on this page or on the fetched one. */
  readonly note: Element;

  constructor(type: string, cancelable: boolean, reference: HTMLAnchorElement, note: Element) {
    super(type, cancelable);
    this.reference = reference;
    this.note = note;
  }
}

/** Fired on the reference before its preview opens. */
export class PreviewShowEvent extends PreviewEvent {
  constructor(reference: HTMLAnchorElement, note: Element) {
    super('preview-show', true, reference, note);
  }
}

/** Fired after a preview has closed: on the reference, or on the element if the reference has gone. */
export class PreviewHideEvent extends PreviewEvent {
  constructor(reference: HTMLAnchorElement, note: Element) {
    super('preview-hide', false, reference, note);
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'preview-show': PreviewShowEvent;
    'preview-hide': PreviewHideEvent;
  }
}
