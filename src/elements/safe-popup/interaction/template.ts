import { node, type Content, type Drawing } from '../../../base/element/draw.js';

/** All that the dialog shows at one moment. */
export interface DialogView {
  content: 'fragment' | 'image' | 'page';
  isLoading: boolean;
  hasFailed: boolean;
  /** Whether the image has no size of its own. */
  isScalable: boolean;
  /** Whether the content is longer than the dialog. */
  scrolls: boolean;
  /** Sets this dialog apart from any other that the element has open. */
  id: string;
  name: string;
  caption?: Content;
  /** Whether the picture is larger than it is shown, and whether it is now at its full size. */
  canZoom: boolean;
  isZoomed: boolean;
  language: string;
  address: string;
  referrerPolicy: string;
  sandbox?: string;
  message(key: DialogMessage): string;
  close(): void;
  zoom(event: MouseEvent): void;
  loaded(event: Event): void;
  pressedInHeader(event: KeyboardEvent): void;
}

export type DialogMessage = 'close' | 'loading' | 'openPage' | 'imageFailed' | 'fullSize';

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

const image = (view: DialogView): Content => [
  view.hasFailed
    ? node('p', { part: 'error', role: 'alert' }, view.message('imageFailed'))
    : node('img', {
        part: 'image',
        alt: view.name,
        referrerpolicy: view.referrerPolicy,
        src: view.address,
        'data-scalable': view.isScalable,
        draggable: view.isZoomed && 'false',
        '@click': view.zoom,
        '@load': view.loaded,
        '@error': view.loaded,
      }),
  view.caption && node('p', { part: 'caption' }, view.caption),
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

const CONTENT = { image, fragment, page: frame };

export const dialogTemplate = (view: DialogView): Drawing =>
  node(
    'dialog',
    {
      part: 'dialog',
      'aria-labelledby': view.id,
      lang: view.language,
      'data-shows': view.content,
      'data-zoom': view.canZoom && (view.isZoomed ? 'in' : 'out'),
    },
    node(
      'div',
      { part: 'header', '@keydown': view.pressedInHeader },
      node('h2', { part: 'title', id: view.id }, view.name),
      view.content !== 'fragment' && pageLink(view),
      view.canZoom &&
        node('button', {
          part: 'zoom',
          type: 'button',
          'aria-label': view.message('fullSize'),
          'aria-pressed': `${view.isZoomed}`,
          '@click': view.zoom,
        }),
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
