import { html, nothing, type TemplateResult } from 'lit/html.js';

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
  caption?: string;
  language: string;
  address: string;
  referrerPolicy: string;
  sandbox?: string;
  message(key: DialogMessage): string;
  close(): void;
  loaded(event: Event): void;
  pressedInHeader(event: KeyboardEvent): void;
}

export type DialogMessage = 'close' | 'loading' | 'openPage' | 'imageFailed';

// A site may refuse to be framed, and no event says so.
const pageLink = ({ address, referrerPolicy, message }: DialogView): TemplateResult =>
  html`<a
    part="link"
    href=${address}
    target="_blank"
    referrerpolicy=${referrerPolicy}
    rel=${referrerPolicy === 'no-referrer' ? 'noreferrer' : 'noopener'}
    >${message('openPage')}</a
  >`;

const image = (view: DialogView): TemplateResult => html`
  ${
    view.hasFailed
      ? html`<p part="error" role="alert">${view.message('imageFailed')}</p>`
      : html`<img
          part="image"
          alt=${view.name}
          referrerpolicy=${view.referrerPolicy}
          src=${view.address}
          ?data-scalable=${view.isScalable}
          @load=${view.loaded}
          @error=${view.loaded}
        />`
  }
  ${view.caption ? html`<p part="caption">${view.caption}</p>` : nothing}
`;

const frame = ({ name, address, referrerPolicy, sandbox, loaded }: DialogView): TemplateResult =>
  html`<iframe
    part="frame"
    title=${name}
    referrerpolicy=${referrerPolicy}
    sandbox=${sandbox ?? nothing}
    src=${address}
    @load=${loaded}
  ></iframe>`;

const fragment = ({ id }: DialogView): TemplateResult => html`<slot name=${id}></slot>`;

const CONTENT = { image, fragment, page: frame };

export const dialogTemplate = (view: DialogView): TemplateResult => html`
  <dialog part="dialog" aria-labelledby=${view.id} lang=${view.language} data-shows=${view.content}>
    <div part="header" @keydown=${view.pressedInHeader}>
      <h2 part="title" id=${view.id}>${view.name}</h2>
      ${view.content === 'fragment' ? nothing : pageLink(view)}
      <button
        part="close"
        type="button"
        aria-label=${view.message('close')}
        @click=${view.close}
      ></button>
    </div>
    <div
      part="body"
      aria-busy=${view.isLoading ? 'true' : nothing}
      tabindex=${view.scrolls ? 0 : nothing}
    >
      ${view.isLoading ? html`<p part="loading" role="status">${view.message('loading')}</p>` : nothing}
      ${CONTENT[view.content](view)}
    </div>
  </dialog>
`;
