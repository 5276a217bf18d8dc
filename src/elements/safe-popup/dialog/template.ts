import { html, nothing, type TemplateResult } from 'lit/html.js';

/** All that the dialog shows at one moment. */
export interface DialogView {
  content: 'fragment' | 'image' | 'page';
  isLoading: boolean;
  name: string;
  language: string;
  address: string;
  referrerPolicy: string;
  rel: string;
  message(key: 'close' | 'loading' | 'openPage'): string;
  close(): void;
  loaded(): void;
}

// A site may refuse to be framed, and no event says so.
const pageLink = ({ address, rel, message }: DialogView): TemplateResult =>
  html`<a part="link" href=${address} target="_blank" rel=${rel}>${message('openPage')}</a>`;

function content({ content, name, address, referrerPolicy, loaded }: DialogView): TemplateResult {
  if (content === 'fragment') return html`<slot name="dialog"></slot>`;
  if (content === 'image') {
    return html`<img
      part="image"
      alt=${name}
      referrerpolicy=${referrerPolicy}
      src=${address}
      @load=${loaded}
      @error=${loaded}
    />`;
  }
  return html`<iframe
    part="frame"
    title=${name}
    referrerpolicy=${referrerPolicy}
    src=${address}
    @load=${loaded}
  ></iframe>`;
}

export const dialogTemplate = (view: DialogView): TemplateResult => html`
  <dialog part="dialog" aria-labelledby="title" lang=${view.language} data-shows=${view.content}>
    <div part="header">
      <h2 part="title" id="title">${view.name}</h2>
      ${view.content === 'fragment' ? nothing : pageLink(view)}
      <button
        part="close"
        type="button"
        aria-label=${view.message('close')}
        @click=${view.close}
      ></button>
    </div>
    <div part="body" aria-busy=${view.isLoading ? 'true' : nothing}>
      ${view.isLoading ? html`<p part="loading" role="status">${view.message('loading')}</p>` : nothing}
      ${content(view)}
    </div>
  </dialog>
`;
