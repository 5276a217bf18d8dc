import { adoptStyles } from '../../toolkit/nodes/adopt-styles.js';
import { rootOf } from '../../toolkit/nodes/tree.js';

const KEEPS_BOX = 'data-ue-box';

/** Gives an element's root its styles, and takes away the element's own box. Returns the undo. */
export function styleHost(host: Element, styles: string, keepsBox: boolean): () => void {
  const boxless = `:where(${CSS.escape(host.localName)}:not([hidden],[${KEEPS_BOX}]))`;
  host.toggleAttribute(KEEPS_BOX, keepsBox);
  const withdraw = adoptStyles(rootOf(host), `${boxless}{display:contents}${styles}`);
  return () => {
    withdraw();
    host.removeAttribute(KEEPS_BOX);
  };
}
