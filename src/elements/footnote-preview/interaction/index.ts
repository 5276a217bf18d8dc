import { watchHoverIntent } from '../../../base/floating/hover-intent.js';
import { Inputs } from '../../../base/input/inputs.js';
import { isPlainClick, POPUP } from '../../../base/links/link.js';
import { isSamePage, targetOf, warnOfMissingTarget } from '../../../base/links/same-page.js';
import { Targets } from '../../../base/targets/targets.js';
import { isInView } from '../../../toolkit/geometry/visible.js';
import { adoptStyles } from '../../../toolkit/nodes/adopt-styles.js';
import { rootOf } from '../../../toolkit/nodes/tree.js';
import { CANDIDATE, linkOf, type Host } from '../host.js';
import { leadsNowhere } from './jump.js';
import { originalOf } from './notes/copy.js';
import { choiceOf, noteOf, type Note } from './notes/reference.js';
import { Preview, type Reason } from './preview.js';
import { hasThemePopup } from './rivals.js';
import { pageStyles } from './styles.js';
import { watchTaps } from './tap.js';

export interface PreviewContext {
  host: Host;
  targets: Targets<HTMLAnchorElement>;
  delays(): { show: number; hide: number };
}

export interface Previews {
  /** Opens a reference's preview, the first one's by default, and says whether it opened. */
  show(reference?: HTMLAnchorElement): boolean;
  hide(): void;
}

export function start(
  { host, targets, delays }: PreviewContext,
  { on, scope, signal }: Inputs,
): Previews {
  function ownNoteOf(link: HTMLAnchorElement): Note | undefined {
    const original = originalOf(link);
    const isOurs = original === link ? targets.owns(link) : Preview.open[0]?.request.host === host;
    if (!isOurs || (hasThemePopup(link) && !choiceOf(link))) return;
    const isBroken =
      link.hasAttribute('data-preview') && choiceOf(link) && isSamePage(link) && !targetOf(link);
    if (isBroken) warnOfMissingTarget(host, link);
    return noteOf(original);
  }

  function referenceOf(event: Event): HTMLAnchorElement | undefined {
    const link = linkOf(event);
    return link && (Preview.of(link) ?? ownNoteOf(link)) ? link : undefined;
  }

  function open(reference: HTMLAnchorElement, reason: Reason): boolean {
    const note = ownNoteOf(reference);
    return !!note && Preview.show({ host, reference, note, hideDelay: delays().hide }, reason);
  }

  const hide = (): void => Preview.open.find(({ request }) => request.host === host)?.close();

  watchHoverIntent({
    on,
    signal,
    triggerOf: referenceOf,
    delay: () => delays().show,
    arrive: () => () => {},
    rest: (reference) => open(reference as HTMLAnchorElement, 'hover'),
  });
  watchTaps(scope, signal, referenceOf, (reference) => {
    // A link that opens a dialog shows its note already.
    if (reference.hasAttribute(POPUP)) return false;
    const preview = Preview.of(reference);
    preview?.close();
    return !!preview || open(reference, 'touch');
  });
  // A jump to a hidden note would show nothing.
  on('click', (event) => {
    const reference = isPlainClick(event) && referenceOf(event);
    const note = reference && !reference.hasAttribute(POPUP) && ownNoteOf(reference);
    if (!note || !leadsNowhere(reference, note.target)) return;
    const preview = Preview.of(reference);
    if (preview?.isPinned) preview.close();
    else if (!open(reference, 'click')) return;
    event.preventDefault();
  });
  on('focusin', (event) => {
    const reference = !Preview.isReturningFocus && referenceOf(event);
    if (reference && reference.matches(':focus-visible')) open(reference, 'focus');
  });
  // A reference with a title shows one box, not two.
  on('tooltip-show', (event) => {
    const trigger = event.target as Element;
    const inner = trigger.querySelector<HTMLAnchorElement>(`:scope>${CANDIDATE}:only-child`);
    const isWrapper = inner?.textContent === trigger.textContent && !!ownNoteOf(inner);
    if (isWrapper || referenceOf(event)) event.preventDefault();
  });
  signal.addEventListener('abort', hide);
  signal.addEventListener('abort', adoptStyles(rootOf(scope), pageStyles));

  return {
    hide,
    show(reference = targets.findAll().find(ownNoteOf)) {
      return !!reference?.isConnected && isInView(reference) && open(reference, 'script');
    },
  };
}
