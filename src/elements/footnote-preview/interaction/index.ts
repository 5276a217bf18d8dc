import { watchHoverIntent } from '../../../base/floating/hover-intent.js';
import { Inputs } from '../../../base/input/inputs.js';
import { isPlainClick, POPUP } from '../../../base/links/link.js';
import { isSamePage, targetOf, warnOfMissingTarget } from '../../../base/links/same-page.js';
import { follow, inTime } from '../../../base/links/take-click.js';
import { Targets } from '../../../base/targets/targets.js';
import { isInView } from '../../../toolkit/geometry/visible.js';
import { adoptStyles } from '../../../toolkit/nodes/adopt-styles.js';
import { rootOf } from '../../../toolkit/nodes/tree.js';
import { CANDIDATE, linkOf, type Host } from '../host.js';
import { leadsNowhere } from './jump.js';
import { originalOf } from './notes/copy.js';
import { choiceOf, noteOf, type Note } from './notes/reference.js';
import { OtherPages } from './other-pages.js';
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
  const otherPages = new OtherPages(host);
  /** The reference whose note is awaited. Whatever the visitor does next replaces it. */
  let awaited: HTMLAnchorElement | undefined;

  function isOurs(link: HTMLAnchorElement): boolean {
    const isCopy = !!link.closest('[data-ue-added=note]');
    const isOwned = isCopy ? Preview.open[0]?.request.host === host : targets.owns(link);
    return isOwned && !(hasThemePopup(link) && !choiceOf(link));
  }

  const leadsToOtherPage = (link: HTMLAnchorElement): boolean =>
    otherPages.serves(link) && isOurs(link);

  /** A link's note on this page. */
  function ownNoteOf(link: HTMLAnchorElement): Note | undefined {
    if (!isOurs(link)) return;
    const isBroken =
      link.hasAttribute('data-preview') && choiceOf(link) && isSamePage(link) && !targetOf(link);
    if (isBroken) warnOfMissingTarget(host, link);
    return noteOf(originalOf(link));
  }

  function referenceOf(event: Event): HTMLAnchorElement | undefined {
    const link = linkOf(event);
    return link && (Preview.of(link) || ownNoteOf(link) || leadsToOtherPage(link))
      ? link
      : undefined;
  }

  function open(reference: HTMLAnchorElement, reason: Reason): boolean {
    const isElsewhere = leadsToOtherPage(reference);
    const note = isElsewhere ? otherPages.noteOf(reference) : ownNoteOf(reference);
    if (note) return Preview.show({ host, reference, note, hideDelay: delays().hide }, reason);
    if (isElsewhere) void openWhenFetched(reference, reason);
    return isElsewhere && reason !== 'script';
  }

  async function openWhenFetched(reference: HTMLAnchorElement, reason: Reason): Promise<void> {
    awaited = reference;
    // The focus has to rest too, or tabbing through a text would fetch every page.
    if (reason === 'focus') await new Promise((resolve) => setTimeout(resolve, delays().show));
    if (awaited !== reference) return;
    const fetching = otherPages.fetch(reference);
    const note = await (reason === 'touch' ? inTime(fetching) : fetching);
    if (awaited !== reference || signal.aborted || !reference.isConnected) return;
    const isShown = note && open(reference, reason);
    if (!isShown && reason === 'touch') follow(reference);
  }

  function stopAwaiting(reference: EventTarget | null = awaited ?? null): void {
    if (awaited === reference) awaited = undefined;
  }

  const hide = (): void => Preview.open.find(({ request }) => request.host === host)?.close();

  watchHoverIntent({
    on,
    signal,
    triggerOf: referenceOf,
    delay: () => delays().show,
    arrive: (reference) => () => stopAwaiting(reference),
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
  on('focusout', ({ target }) => stopAwaiting(target));
  on('pointerdown', () => stopAwaiting());
  on('keydown', ({ key }) => key === 'Escape' && stopAwaiting());
  if (targets.findAll().some((link) => otherPages.serves(link))) void otherPages.prepare();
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
    show(reference = targets.findAll().find((link) => ownNoteOf(link) ?? leadsToOtherPage(link))) {
      return !!reference?.isConnected && isInView(reference) && open(reference, 'script');
    },
  };
}
