// Once rows are sorted or hidden, a blank cell no longer stands under the label that it shares.
import { createAdded } from '../../base/element/added.js';
import type { Section } from '../cells/parts.js';
import type { Body } from '../structure/body.js';
import { shownText } from '../structure/shown-text.js';

const COPY = ':scope>tr>*>[data-ue-added=label]';

/** Writes the label into each such cell of a section. Says whether there were any. */
export function showSharedLabels(section: Section, { asAbove }: Body): boolean {
  if (asAbove.size === 0 && !section.querySelector('[data-ue-added=label]')) return false;
  const stale = new Map([...section.querySelectorAll(COPY)].map((copy) => [copy.parentNode, copy]));
  const texts = new Map<Element, string>();
  for (const [blank, label] of asAbove) {
    if (blank.parentNode?.parentNode !== section) continue;
    if (!texts.has(label)) texts.set(label, shownText(label));
    const copy = stale.get(blank) ?? createAdded(blank, 'span', 'label');
    if (copy.textContent !== texts.get(label)) copy.textContent = texts.get(label)!;
    if (!stale.delete(blank)) blank.prepend(copy);
  }
  for (const copy of stale.values()) copy.remove();
  return texts.size > 0;
}

export function removeSharedLabels(section: Section): void {
  for (const copy of section.querySelectorAll(COPY)) copy.remove();
}
