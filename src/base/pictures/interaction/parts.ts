// What every dialog that shows a picture draws in the same way.
import { css } from '../../../toolkit/nodes/css.js';
import { setAttribute } from '../../../toolkit/nodes/tree.js';
import { node, type Content } from '../../element/draw.js';
import { isSamePage } from '../../links/same-page.js';
import { isPlainClick } from '../../links/link.js';
import type { PictureArea } from './picture-area.js';

type Message = (key: 'loading' | 'imageFailed' | 'fullSize') => string;

export const zoomButton = (area: PictureArea | undefined, message: Message): Content =>
  node('button', {
    part: 'zoom',
    type: 'button',
    'aria-label': message('fullSize'),
    'aria-pressed': `${!!area?.isZoomed}`,
    '@click': () => area?.toggleZoom(),
  });

/** The element for a `PictureArea`, with what there is to say about its file. */
export const pictureFrame = (area: PictureArea | undefined, message: Message): Content =>
  node(
    'div',
    { class: 'picture-frame' },
    node('div', { class: 'picture-area' }),
    area?.status === 'loading' && node('p', { part: 'loading' }, message('loading')),
    area?.status === 'failed' &&
      node('p', { part: 'error', role: 'alert' }, message('imageFailed')),
  );

/** The box for `fillCaption`. A link in it to a place on the page has to close the dialog. */
export const captionBox = (close: () => void): Content =>
  node('div', {
    part: 'caption',
    '@click': (event: MouseEvent) => {
      const link = (event.target as Element).closest('a');
      if (link && isPlainClick(event) && isSamePage(link)) close();
    },
    // While it has the focus, these keys scroll it.
    '@keydown': (event: KeyboardEvent) =>
      /^(?:Arrow(?:Up|Down)|Page|Home|End)/.test(event.key) && event.stopPropagation(),
  });

export function fillCaption(dialog: Element, caption: Element): void {
  const box = dialog.querySelector('[part=caption]')!;
  if (box.firstChild !== caption) {
    box.replaceChildren(caption);
    box.scrollTop = 0;
  }
  setAttribute(box, 'tabindex', box.scrollHeight > box.clientHeight + 1 ? '0' : null);
}

export const pictureStyles = css`
  .picture-frame {
    position: relative;
    display: flex;
    flex: auto;
    min-height: 0;
  }
  .picture-area {
    position: relative;
    flex: auto;
    overflow: hidden;
    overflow: clip;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }
  .picture-area > * {
    position: absolute;
    object-fit: contain;
    /* At a size between whole pixels, its background would show as a hairline. */
    clip-path: inset(0.5px);
    cursor: zoom-in;
    forced-color-adjust: none;
  }
  .picture-area[data-zoomed] > * {
    cursor: zoom-out;
  }
  .picture-frame > p {
    position: absolute;
    inset: auto 1em 1em;
    width: fit-content;
    margin: auto;
    padding: 0.25em 1em;
    border-radius: 1em;
    color: #fff;
    background: #222;
    pointer-events: none;
  }
  /* Most files come too soon for it to be worth a word. */
  .picture-frame > [part='loading'] {
    animation: appear 0s 0.5s backwards;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  [part='caption'] {
    flex: none;
    box-sizing: border-box;
    max-height: calc(var(--ue-screen-height) / 4);
    padding: 0.6em 1em;
    overflow: auto;
    overflow-wrap: anywhere;
    overscroll-behavior: contain;
    outline-offset: -2px;
    /* As wide as the picture lets the dialog be, and no wider. */
    contain: inline-size;
  }
  [part='caption'] p {
    margin-block: 0 !important;
  }
  [part='caption'] > div {
    position: relative;
  }
  .on-paper {
    padding: 0.25em 0.75em;
    border-radius: 4px;
  }
  .generated::before {
    content: var(--ue-content);
  }
  a {
    color: inherit;
  }
`;
