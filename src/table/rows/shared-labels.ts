// Once rows are sorted or hidden, a blank cell no longer stands under the label that it shares.
import { createAdded } from '../../base/element/added.js';
import type { Section } from '../cells/parts.js';
import type { Body } from '../structure/body.js';
import { shownText } from '../structure/shown-text.js';

const COPY = '[data-ue-added=label]';

/** Writes the label into each such cell. Says whether there were any. */
export function showSharedLabels(table: HTMLTableElement, { asAbove }: Body): boolean {
  const copies = [...table.querySelectorAll(COPY)].filter(
    (copy) => copy.closest('table') === table,
  );
  const stale = new Map(copies.map((copy) => [copy.parentNode, copy]));
  const texts = new Map<Element, string>();
  for (const [blank, label] of asAbove) {
    if (!texts.has(label)) texts.set(label, shownText(label));
    const copy = stale.get(blank) ?? createAdded(blank, 'span', 'label');
    if (copy.textContent !== texts.get(label)) copy.textContent = texts.get(label)!;
    if (!stale.delete(blank)) blank.prepend(copy);
  }
  for (const copy of stale.values()) copy.remove();
  return texts.size > 0;
}

export function removeSharedLabels(section: Section): void {
  for (const copy of section.querySelectorAll(`:scope>tr>*>${COPY}`)) copy.remove();
}
