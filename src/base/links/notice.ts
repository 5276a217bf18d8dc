import { setAttribute } from '../../toolkit/nodes/tree.js';
import { describe, ownDescription } from '../accessibility/description.js';
import { nameOf, plainWords } from '../accessibility/names.js';
import { decorationOf, endsInWords } from './icon.js';
import type { Link } from './link.js';

const ICON = 'data-ue-icon';
const ADDRESS = 'data-ue-address';

/** How a link tells the visitor what it will do. A link has one notice, made of attributes alone. */
export interface Notice {
  link: Link;
  /** What screen readers hear in the link's description. */
  words?: string;
  icon?: 'offsite' | 'popup';
  /** The address to print after the link. */
  address?: string;
}

const SAYS_NEW_TAB = /(?:\b(?:opens?|in) (?:in )?(?:a )?|\()new (?:browser )?(?:tab|window)/i;

function isAlreadySaid(link: Link, words: string, generated: string): boolean {
  const own = `${nameOf(link, { isMarkupOnly: true })} ${generated} ${ownDescription(link)}`;
  return SAYS_NEW_TAB.test(own) || plainWords(own).includes(plainWords(words));
}

/** An area or an SVG link has no box for CSS to draw beside. */
const canDraw = (link: Link): boolean => link.localName === 'a' && !('ownerSVGElement' in link);

const canPrint = (link: Link): boolean => canDraw(link) && !!link.textContent!.trim();

/** The parts of a notice that the link has room and need for. */
export type FittedNotice = Notice & { isRightToLeft?: boolean };

function fitted({ link, words, icon, address }: Notice): FittedNotice {
  const theme = (words || icon) && decorationOf(link);
  if (!theme) return { link, address: canPrint(link) ? address : undefined };
  // Our own icon was put there when the theme had none.
  const isFree = link.hasAttribute(ICON) || !theme.hasIcon;
  return {
    link,
    isRightToLeft: theme.isRightToLeft,
    words: words && !isAlreadySaid(link, words, theme.words) ? words : undefined,
    icon: icon && isFree && canDraw(link) && endsInWords(link) ? icon : undefined,
    address: canPrint(link) ? address : undefined,
  };
}

/** Gives many links their spoken words, and says what to draw. All styles are read before any is changed, which is far quicker. */
export function speakNotices(notices: Notice[]): FittedNotice[] {
  const fittedNotices = notices.map(fitted);
  for (const { link, words } of fittedNotices) describe(link, 'notice', words);
  return fittedNotices;
}

export function drawNotice({ link, icon, address, isRightToLeft }: FittedNotice): void {
  // `:dir()` is newer than the oldest browsers that we support.
  link.toggleAttribute('data-ue-rtl', !!icon && !!isRightToLeft);
  setAttribute(link, ICON, icon);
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
