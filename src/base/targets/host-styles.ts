import { adoptStyles } from '../../toolkit/nodes/adopt-styles.js';
import { rootOf } from '../../toolkit/nodes/tree.js';
import { shadowOf, sharedSheet } from '../element/shadow.js';

/** Marks a wrapper whose `display` stays as it was served. */
export const KEEPS_BOX = 'data-ue-box';

const BOXLESS = `:host(:not([hidden],[${KEEPS_BOX}])){display:contents}`;

/**
 * An adopted rule outranks the page's layers, in which a class such as `hidden` may be. A rule in the element's own
 * shadow root yields to all of the page's. That costs a root, so only an element with a class gets one.
 */
function styleFromInside(host: Element): void {
  if (!host.hasAttribute('class') || host.hasAttribute(KEEPS_BOX)) return;
  const [{ adoptedStyleSheets }, sheet] = [shadowOf(host), sharedSheet(host, BOXLESS)];
  if (!adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet);
}

/** Gives an element's root its styles, and takes away the element's own box. Returns the undo. */
export function styleHost(host: Element, styles: string, keepsBox: boolean): () => void {
  const boxless = `:where(${CSS.escape(host.localName)}:not([class],[hidden],[${KEEPS_BOX}]))`;
  host.toggleAttribute(KEEPS_BOX, keepsBox);
  const withdraw = adoptStyles(rootOf(host), `${boxless}{display:contents}${styles}`);
  const classes = new MutationObserver(() => styleFromInside(host));
  classes.observe(host, { attributeFilter: ['class'] });
  styleFromInside(host);
  return () => {
    withdraw();
    classes.disconnect();
    host.removeAttribute(KEEPS_BOX);
  };
}
