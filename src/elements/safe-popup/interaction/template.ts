import { node, type Content, type Drawing } from '../../../base/element/draw.js';
import { captionBox, pictureFrame, zoomButton } from '../../../base/pictures/interaction/parts.js';
import type { PictureArea } from '../../../base/pictures/interaction/picture-area.js';

/** All that the dialog shows at one moment. */
export interface DialogView {
  /** A `fragment` is of this page, and a `part` is of another. */
  content: 'fragment' | 'part' | 'image' | 'film' | 'page';
  /** Whether a page is still on its way. */
  isLoading: boolean;
  area?: PictureArea;
  /** Whether the content is longer than the dialog. */
  scrolls: boolean;
  /** Sets this dialog apart from any other that the element has open. */
  id: string;
  name: string;
  caption?: Element;
  language: string;
  address: string;
  referrerPolicy: string;
  sandbox?: string;
  message(key: DialogMessage): string;
  close(): void;
  loaded(): void;
  pressedInHeader(event: KeyboardEvent): void;
}

export type DialogMessage =
  'close' | 'loading' | 'openPage' | 'imageFailed' | 'videoFailed' | 'fullSize';

// A site may refuse to be framed, and no event says so.
const pageLink = ({ address, referrerPolicy, message }: DialogView): Drawing =>
  node(
    'a',
    {
      part: 'link',
      href: address,
      target: '_blank',
      referrerpolicy: referrerPolicy,
      rel: referrerPolicy === 'no-referrer' ? 'noreferrer' : 'noopener',
    },
    message('openPage'),
  );

const image = ({ area, caption, message, close }: DialogView): Content => [
  pictureFrame(area, message),
  caption && captionBox(close),
];

const frame = ({ name, address, referrerPolicy, sandbox, loaded }: DialogView): Drawing =>
  node('iframe', {
    part: 'frame',
    title: name,
    referrerpolicy: referrerPolicy,
    sandbox,
    allow: 'fullscreen *',
    src: address,
    '@load': loaded,
  });

const fragment = ({ id }: DialogView): Drawing => node('slot', { name: id });

const film = ({ caption, close }: DialogView): Content => [
  node('div', { class: 'screen' }),
  caption && captionBox(close),
];

const CONTENT = { image, film, fragment, part: fragment, page: frame };

export const dialogTemplate = (view: DialogView): Drawing =>
  node(
    'dialog',
    {
      part: 'dialog',
      'aria-labelledby': view.id,
      lang: view.language,
      'data-shows': view.content,
      '@keydown': (event: KeyboardEvent) => view.area?.handleKey(event),
      tabindex: /image|film|part/.test(view.content) && -1,
    },
    node(
      'div',
      { part: 'header', '@keydown': view.pressedInHeader },
      node('h2', { part: 'title', id: view.id }, view.name),
      view.content !== 'fragment' && pageLink(view),
      (view.area?.isReduced || view.area?.isZoomed) && zoomButton(view.area, view.message),
      node('button', {
        part: 'close',
        type: 'button',
        'aria-label': view.message('close'),
        '@click': view.close,
      }),
    ),
    node(
      'div',
      { part: 'body', 'aria-busy': view.isLoading && 'true', tabindex: view.scrolls && 0 },
      view.isLoading && node('p', { part: 'loading', role: 'status' }, view.message('loading')),
      CONTENT[view.content](view),
    ),
  );
