import { EDITABLE } from '../../base/element/added.js';
import { ready } from '../../toolkit/events/ready.js';

export const LAYOUT = '[role=presentation i],[role=none i]';

/** Whether an element may work on a table. Until the parser is done, it may lack the rows that show what its other rows are. */
export const isFit = (table: HTMLTableElement): boolean =>
  table.ownerDocument.readyState !== 'loading' &&
  !table.closest(EDITABLE) &&
  !table.matches(LAYOUT);

/** Has the element look at its tables again once the parser is done. */
export function updateWhenParsed(host: Element & { requestUpdate(): void }): void {
  if (host.ownerDocument.readyState === 'loading')
    void ready(host.ownerDocument).then(() => host.requestUpdate());
}
