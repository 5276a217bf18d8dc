import { POPUP, type Link } from '../../base/links/link.js';
import { drawNotice, type FittedNotice } from '../../base/links/notice.js';

const FEWEST = 250;

/**
 * Draws a long page's icons in a few rounds, each as big as all before it. A round costs the browser
 * a pass over the whole page, so one for each batch would grow with the square of the links.
 */
export class NoticeQueue {
  readonly #waiting = new Map<Link, FittedNotice>();
  #drawn = 0;

  add(notices: FittedNotice[]): void {
    for (const notice of notices) this.#waiting.set(notice.link, notice);
  }

  delete(link: Link): void {
    this.#waiting.delete(link);
  }

  /** The first batch is drawn at once, since it is likely to be on the screen. */
  drawIfDue(isLast: boolean): void {
    const isDue = isLast || !this.#drawn || this.#waiting.size >= Math.max(FEWEST, this.#drawn);
    if (!isDue) return;
    for (const [link, notice] of this.#waiting) if (!link.hasAttribute(POPUP)) drawNotice(notice);
    this.#drawn = isLast ? 0 : this.#drawn + this.#waiting.size;
    this.#waiting.clear();
  }
}
