import { authored, mark } from '../../base/marks.js';
import { svgTitleOf } from '../../base/names.js';

export const RECORD = 'data-ue-tip';
const SVG_TEXT = 'data-ue-text';

// The SVG titles that we emptied, as against those in a snapshot, whose empty text node is lost.
const silenced = /* @__PURE__ */ new WeakSet<Element>();

const svgText = (title: Element | null): string | null | false =>
  title &&
  (title.textContent ||
    ((!!title.firstChild || !silenced.has(title)) && title.getAttribute(SVG_TEXT)));

/** The text that the trigger's own markup gives. */
export const ownText = (trigger: Element): string =>
  (
    trigger.getAttribute('data-tooltip')?.trim() ||
    authored(trigger, 'title') ||
    svgText(svgTitleOf(trigger)) ||
    ''
  ).trim();

/** Moves the text of an SVG `<title>` to an attribute, so that the browser shows no tip. */
export function silenceSvgTitle(trigger: Element): void {
  const title = svgTitleOf(trigger);
  if (!title?.textContent) return;
  title.setAttribute(SVG_TEXT, title.textContent);
  silenced.add(title);
  // The text node stays, for the framework that may hold it.
  for (const node of title.childNodes) node.textContent = '';
}

export function restoreSvgTitle(trigger: Element): void {
  const title = svgTitleOf(trigger);
  if (title) (title.firstChild ?? title).textContent = svgText(title) || '';
  title?.removeAttribute(SVG_TEXT);
}

/**
 * We keep `title` empty, so an author's emptying it shows only in what it was emptied from: when we
 * did it, that was the text on record.
 */
export function noteEmptiedTitles(records: MutationRecord[], served: Set<Node>): void {
  const lastValues = new Map<Element, string | null>();
  for (const { target, attributeName, oldValue } of records) {
    if (attributeName === 'title' && served.has(target))
      lastValues.set(target as Element, oldValue);
  }
  for (const [trigger, oldValue] of lastValues) {
    if (trigger.getAttribute('title') !== '' || oldValue === authored(trigger, 'title')) continue;
    mark(trigger, RECORD);
    trigger.setAttribute('title', '');
  }
}
