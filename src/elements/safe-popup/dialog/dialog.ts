import type { LocalizedElement } from '../../../base/element/localized-element.js';
import { enterStage } from '../../../base/element/stage.js';
import { listen } from '../../../toolkit/events/listen.js';
import { viewportSize } from '../../../toolkit/geometry/measure.js';
import { languageOf } from '../../../base/language/language.js';
import { ownName } from '../../../base/links/notice.js';
import { adoptStyles } from '../../../toolkit/nodes/adopt-styles.js';
import { create, windowOf } from '../../../toolkit/nodes/tree.js';
import { borrow, embed, fragmentOf, isFragment } from './fragment.js';
import { popupSize } from '../features.js';
import type { Popup, PopupRequest } from '../popup.js';
import { dialogStyles } from '../styles.js';

/** Shows a link's target in a modal dialog. For a fragment, the caller checks that it exists. */
export function openDialog(
  request: PopupRequest,
  host: LocalizedElement<'close' | 'loading' | 'openPage'>,
): Popup {
  const { link, url } = request;
  const view = windowOf(link);
  const controller = new AbortController();
  const { signal } = controller;
  const atEnd = (undo: () => void): void => signal.addEventListener('abort', undo);

  const name = ownName(link) || url.host;
  const button = create(link, 'button', {
    part: 'close',
    type: 'button',
    'aria-label': host.message('close', link),
  });
  const header = create(
    link,
    'div',
    { part: 'header' },
    create(link, 'h2', { part: 'title', id: 'title' }, name),
    button,
  );
  const body = create(link, 'div', { part: 'body' });
  const dialog = create(
    link,
    'dialog',
    { part: 'dialog', 'aria-labelledby': 'title', lang: languageOf(link) },
    header,
    body,
  );
  const { width, height } = popupSize(request.options);
  dialog.style.setProperty('--ue-width', `${width}px`);
  dialog.style.setProperty('--ue-height', `${height}px`);
  dialog.style.direction = view.getComputedStyle(link).direction;

  const fragment = isFragment(request) && fragmentOf(request);
  // A fragment that holds the element can't be moved into it.
  const stage = enterStage(host, link, dialogStyles, !!fragment && fragment.contains(host));
  const embedded = fragment ? undefined : embed(request, name);
  const frame = embedded as HTMLIFrameElement | undefined;
  if (fragment) body.append(create(link, 'slot', { name: 'dialog' }));
  else {
    const status = create(
      link,
      'p',
      { part: 'loading', role: 'status' },
      host.message('loading', link),
    );
    // A site may refuse to be framed, and no event says so.
    const rel = request.hidesReferrer ? 'noreferrer' : 'noopener';
    button.before(
      create(
        link,
        'a',
        { part: 'link', href: url.href, target: '_blank', rel },
        host.message('openPage', link),
      ),
    );
    body.append(status, embedded!);
    body.setAttribute('aria-busy', 'true');
    dialog.dataset.shows = embedded!.localName;
    for (const type of ['load', 'error']) {
      listen(
        embedded!,
        type,
        () => {
          status.remove();
          body.removeAttribute('aria-busy');
          // Keys pressed in a frame never reach the dialog. There is no document for another origin.
          const inner = frame!.contentDocument;
          if (inner)
            listen(
              inner.defaultView!,
              'keydown',
              (event) => {
                if (
                  event.key === 'Escape' &&
                  !event.defaultPrevented &&
                  !inner.querySelector(':modal')
                )
                  close();
              },
              { signal },
            );
        },
        { signal },
      );
    }
  }

  const close = (): void => {
    if (signal.aborted) return;
    dialog.close();
    controller.abort();
    dialog.remove();
    stage.leave();
    // Safari does not focus a link when it is clicked, so the dialog can't know to return there.
    link.focus({ preventScroll: true });
    popup.onclose?.();
  };
  // A selection that is dragged out of the dialog ends in a click on the backdrop too.
  let isFromBackdrop = false;
  listen(dialog, 'pointerdown', (event) => (isFromBackdrop = event.target === dialog), { signal });
  listen(dialog, 'click', (event) => isFromBackdrop && event.target === dialog && close(), {
    signal,
  });
  listen(button, 'click', close, { signal });
  listen(dialog, 'close', close, { signal });
  // A history snapshot must find the fragment in its own place.
  for (const type of ['turbo:before-cache', 'htmx:beforeHistorySave'])
    listen(view, type, close, { signal });

  // The gutter keeps the page from widening when its scrollbar goes.
  const gutter = view.innerWidth > viewportSize(view).width ? 'scrollbar-gutter:stable' : '';
  atEnd(adoptStyles(view.document, `:root{overflow:hidden!important;${gutter}}`));
  stage.root.append(dialog);
  dialog.showModal();
  if (fragment) atEnd(borrow(fragment, stage.root.host));
  button.focus();

  const popup: Popup = {
    source: frame?.contentWindow,
    focus: () => button.focus(),
    close,
    release: close,
  };
  return popup;
}
