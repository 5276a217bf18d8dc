import { node, type Content, type Drawing } from '../../../base/element/draw.js';
import { captionBox, pictureFrame, zoomButton } from '../../../base/pictures/interaction/parts.js';
import type { PictureArea } from '../../../base/pictures/interaction/picture-area.js';
import type { ENGLISH } from '../host.js';

/** All that the viewer shows at one moment. */
export interface ViewerView {
  /** Absent until there is an element for it. */
  area?: PictureArea;
  index: number;
  count: number;
  name: string;
  isFilm: boolean;
  hasCaption: boolean;
  language: string;
  message(key: keyof typeof ENGLISH, blanks?: Record<string, number>): string;
  goTo(index: number): void;
  close(click?: MouseEvent): void;
}

// A disabled button would drop the focus.
const arrow = (part: 'previous' | 'next', index: number, view: ViewerView): Drawing =>
  node('button', {
    part,
    type: 'button',
    'aria-label': view.message(part),
    'aria-disabled': (index < 0 || index >= view.count) && 'true',
    '@click': () => view.goTo(index),
  });

export const counterText = ({ message, index, count }: ViewerView): string =>
  message('pictureCount', { number: index + 1, total: count });

const galleryControls = (view: ViewerView): Content => [
  node('span', { part: 'counter', dir: 'auto' }, counterText(view)),
  arrow('previous', view.index - 1, view),
  arrow('next', view.index + 1, view),
];

export const viewerTemplate = (view: ViewerView): Drawing =>
  node(
    'dialog',
    // An empty title keeps an ancestor's from showing over the picture.
    {
      part: 'dialog',
      'aria-label': view.name,
      lang: view.language,
      title: '',
      tabindex: -1,
      'data-film': view.isFilm,
    },
    node(
      'div',
      { class: 'controls' },
      view.count > 1 && galleryControls(view),
      !view.isFilm && zoomButton(view.area, view.message),
      node('button', {
        part: 'close',
        type: 'button',
        'aria-label': view.message('close'),
        '@click': view.close,
      }),
    ),
    pictureFrame(view.area, view.message),
    view.hasCaption && captionBox(view.close),
  );
