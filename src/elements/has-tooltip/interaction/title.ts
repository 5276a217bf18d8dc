// Sets a trigger's title aside while our tip is wanted, so that the browser shows none of its own.
import { MUTED, updateDescription } from '../../../base/accessibility/description.js';
import {
  isNamedByTitle,
  SVG_TEXT,
  svgTitleOf,
  titleOf,
} from '../../../base/accessibility/names.js';
import { mark } from '../../../base/element/marks.js';
import { setAttribute } from '../../../toolkit/nodes/tree.js';
import { mutedTitles, ownText, restoreLeftoverTitle, unmute } from '../own-text.js';
import { appearanceOf } from './theme.js';

function mute(trigger: Element): void {
  const title = titleOf(trigger);
  const isTitled =
    trigger.hasAttribute('title') || !!trigger.parentElement?.closest('[title]:not([title=""])');
  // Empty rather than absent: that also stops an ancestor's title from showing.
  mark(trigger, MUTED, { title: isTitled && '', 'aria-label': isNamedByTitle(trigger) && title });

  const svgTitle = svgTitleOf(trigger);
  if (svgTitle?.textContent) {
    svgTitle.setAttribute(SVG_TEXT, svgTitle.textContent);
    // The text node stays, for the framework that may hold it.
    for (const node of svgTitle.childNodes) node.textContent = '';
  }
  updateDescription(trigger);
}

const MAX_REWRITES = 100;

/** One muted title. The pointer and the open tip may each hold it. */
class MutedTitle {
  holders = 0;
  #rewrites = 0;
  readonly #trigger: Element;
  readonly #observer = new MutationObserver((records) => this.#follow(records));

  constructor(trigger: Element) {
    this.#trigger = trigger;
    mute(trigger);
    this.#observer.observe(trigger, { attributeFilter: ['title'] });
    const svgTitle = svgTitleOf(trigger);
    if (svgTitle)
      this.#observer.observe(svgTitle, { subtree: true, childList: true, characterData: true });
  }

  restore(): void {
    this.#restore(this.#observer.takeRecords());
    this.#observer.disconnect();
  }

  /** `records` are the author's own writes since we muted it. They stand, even an empty one. */
  #restore(records: MutationRecord[]): void {
    const trigger = this.#trigger;
    const title = trigger.getAttribute('title');
    if (records.some(({ attributeName }) => !attributeName))
      svgTitleOf(trigger)?.removeAttribute(SVG_TEXT);
    unmute(trigger);
    if (records.some(({ attributeName }) => attributeName)) setAttribute(trigger, 'title', title);
  }

  #follow(records: MutationRecord[]): void {
    this.#restore(records);
    // A script that puts the title back each time would never let us finish.
    if (++this.#rewrites > MAX_REWRITES) return this.#observer.disconnect();
    if (ownText(this.#trigger)) mute(this.#trigger);
    this.#observer.takeRecords();
  }
}

const muted = mutedTitles as WeakMap<Element, MutedTitle>;

/**
 * Mutes the browser's own tip until the returned function is called. It gives nothing, and changes
 * nothing, if the trigger would look different without its title, as under `[title="Feed"]`.
 */
export function muteTitle(trigger: Element): (() => void) | undefined {
  if (!muted.has(trigger)) {
    restoreLeftoverTitle(trigger);
    const appearance = appearanceOf(trigger);
    const title = new MutedTitle(trigger);
    if (appearanceOf(trigger) !== appearance) {
      title.restore();
      return;
    }
    muted.set(trigger, title);
  }
  const title = muted.get(trigger)!;
  title.holders++;
  return () => {
    if (--title.holders > 0) return;
    muted.delete(trigger);
    title.restore();
  };
}
