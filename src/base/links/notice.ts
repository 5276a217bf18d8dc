import { setAttribute } from '../../toolkit/nodes/tree.js';
import { describe, ownDescription } from '../accessibility/description.js';
import { nameOf, plainWords } from '../accessibility/names.js';
import { decorationOf, endsInWords } from './icon.js';
import type { Link } from './link.js';

const ICON = 'data-ue-icon';
const LABEL = 'data-ue-label';
const ADDRESS = 'data-ue-address';

/** How a link tells the visitor what it will do. A link has one notice, made of attributes alone. */
export interface Notice {
  link: Link;
  /** What screen readers hear in the link's description. */
  words?: string;
  /** What they hear first, of the kind of thing that it leads to, unless the link's own words match `said`. */
  purpose?: { words: string; said: RegExp };
  icon?: 'offsite' | 'popup' | 'file' | 'mail' | 'phone';
  /** The text of a file's icon. */
  label?: string;
  /** The address to print after the link. */
  address?: string;
}

const SAYS_NEW_TAB = /(?:\b(?:opens?|in) (?:in )?(?:a )?|\()new (?:browser )?(?:tab|window)/i;

/** Those of a notice's words that the link does not say itself. `generated` is what the theme's CSS adds. */
function unsaid({ link, words, purpose }: Notice, generated: string): string {
  if (!words && !purpose) return '';
  const own = `${nameOf(link, { isMarkupOnly: true })} ${generated} ${ownDescription(link)}`;
  const isNew = (text: string, said: RegExp): boolean =>
    !said.test(own) && !plainWords(own).includes(plainWords(text));
  return [
    purpose && isNew(purpose.words, purpose.said) && purpose.words,
    words && isNew(words, SAYS_NEW_TAB) && words,
  ]
    .filter(Boolean)
    .join(', ');
}

/** Themes use the same attribute to name icons of their own. */
const refusesIcon = (link: Link): boolean =>
  !!link.closest('[data-icon=false i],[data-icon=true i]')?.matches('[data-icon=false i]');

/** An area or an SVG link has no box for CSS to draw beside. */
const canDraw = (link: Link): boolean => link.localName === 'a' && !('ownerSVGElement' in link);

const canPrint = (link: Link): boolean => canDraw(link) && !!link.textContent!.trim();

/** The parts of a notice that the link has room and need for. */
export type FittedNotice = Notice & { isRightToLeft?: boolean; isClear?: boolean };

function fitted(notice: Notice): FittedNotice {
  const { link, words, purpose, icon, label, address } = notice;
  const theme = (words || purpose || icon) && decorationOf(link);
  if (!theme) return { link, address: canPrint(link) ? address : undefined };
  // Our own icon was put there when the theme had none.
  const isFree = link.hasAttribute(ICON) || !theme.hasIcon;
  const isDrawn = icon && isFree && canDraw(link) && !refusesIcon(link) && endsInWords(link);
  return {
    link,
    isRightToLeft: theme.isRightToLeft,
    isClear: theme.isClear,
    words: unsaid(notice, link.hasAttribute(LABEL) ? '' : theme.words),
    ...(isDrawn && { icon, label }),
    address: canPrint(link) ? address : undefined,
  };
}

/** Gives many links their spoken words, and says what to draw. All styles are read before any is changed, which is far quicker. */
export function speakNotices(notices: Notice[]): FittedNotice[] {
  const fittedNotices = notices.map(fitted);
  for (const { link, words } of fittedNotices) describe(link, 'notice', words);
  return fittedNotices;
}

export function drawNotice(notice: FittedNotice): void {
  const { link, icon, label, address, isRightToLeft, isClear } = notice;
  // `:dir()` is newer than the oldest browsers that we support.
  link.toggleAttribute('data-ue-rtl', !!icon && !!isRightToLeft);
  link.toggleAttribute('data-ue-clear', !!icon && !!isClear);
  setAttribute(link, ICON, icon);
  setAttribute(link, LABEL, label);
  setAttribute(link, ADDRESS, address);
}

export const setNotices = (notices: Notice[]): void => speakNotices(notices).forEach(drawNotice);

export const removeNotice = (link: Link): void => setNotices([{ link }]);

/**
 * Takes our icon off a link for which the theme turns out to use the same place: on hover or focus, or at another width.
 * `refresh` sets the notices again, which gives an icon back at a width where the place is free.
 */
export function yieldToTheme(scope: ParentNode, signal: AbortSignal, refresh: () => void): void {
  const yieldOn = (links: Iterable<Element>): void => {
    const icons = [...links].map((link) => [link, link.getAttribute(ICON)] as const);
    for (const [link] of icons) link.removeAttribute(ICON);
    const free = icons.filter(([link]) => !decorationOf(link as Link).hasIcon);
    for (const [link, icon] of free) setAttribute(link, ICON, icon);
  };
  // Firefox applies `:hover` only after the event.
  const approached = ({ target }: Event): void => {
    const link = (target as Element).closest(`[${ICON}]`);
    if (link) requestAnimationFrame(() => yieldOn([link]));
  };
  for (const type of ['pointerover', 'focusin'])
    scope.addEventListener(type, approached, { signal });
  const view = (scope.ownerDocument ?? (scope as Document)).defaultView!;
  let timer: number;

  const resized = (): void => {
    yieldOn(scope.querySelectorAll(`[${ICON}]`));
    refresh();
  };
  view.addEventListener(
    'resize',
    () => {
      clearTimeout(timer);
      timer = setTimeout(resized, 100);
    },
    { signal },
  );
}
