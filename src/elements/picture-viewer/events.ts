import { ElementEvent } from '../../base/element/element-event.js';
import type { Picture } from '../../base/pictures/sources.js';

class PictureEvent extends ElementEvent {
  /** The `img` or `svg`, in its own place on the page. */
  readonly picture: Picture;

  constructor(type: string, picture: Picture, cancelable?: boolean) {
    super(type, cancelable);
    this.picture = picture;
  }
}

/** Fired on a picture before the viewer opens. Cancel it and its link is followed as usual. */
export class PictureOpenEvent extends PictureEvent {
  constructor(picture: Picture) {
    super('picture-open', picture, true);
  }
}

/** Fired on the picture that the visitor has moved to. */
export class PictureChangeEvent extends PictureEvent {
  /** Its place in the gallery, from 0. */
  readonly index: number;
  readonly count: number;

  constructor(picture: Picture, index: number, count: number) {
    super('picture-change', picture);
    this.index = index;
    this.count = count;
  }
}

/** Fired when the viewer has closed: on the picture last shown, or on the element if that has gone. */
export class PictureCloseEvent extends PictureEvent {
  constructor(picture: Picture) {
    super('picture-close', picture);
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'picture-open': PictureOpenEvent;
    'picture-change': PictureChangeEvent;
    'picture-close': PictureCloseEvent;
  }
}
