// A sheet from another origin can't be read. What it does to each part at rest is learned by trying.
import { createAdded } from '../../../../base/element/added.js';
import { shadowOf } from '../../../../base/element/shadow.js';
import { create, styleOf } from '../../../../toolkit/nodes/tree.js';
import { HOLDER } from './placement.js';

const PARTS =
  'bar control label field filter from to more list find choice chip status clear hint error page-size columns download ticks show-ticked note pager previous next page current ellipsis range'.split(
    ' ',
  );

/** Rules for whatever a part gets in the element's own shadow root, where every sheet reaches it, and not in a holder. */
export function probeParts(host: Element): string {
  const holder = host.appendChild(createAdded(host, 'div', 'search'));
  const [native, ours] = [shadowOf(host), holder.attachShadow({ mode: 'open' })].map((root) =>
    root.appendChild(create(host, 'div', { hidden: '' })),
  );
  // What the holder inherits is no difference between the two.
  holder.style.setProperty('all', 'unset', 'important');
  const missing = (part: string): string => {
    const [wanted, present] = [native, ours].map((box) =>
      styleOf(box.appendChild(create(host, 'div', { part }))),
    );
    return [...wanted]
      .filter((name) => wanted.getPropertyValue(name) !== present.getPropertyValue(name))
      .map((name) => `${name}:${wanted.getPropertyValue(name)}`)
      .join(';');
  };
  // Most such sheets only bring fonts, which one try shows.
  const parts = missing(PARTS.join(' ')) ? PARTS : [];
  const rules = parts
    .map((part) => `div:where(${HOLDER})::part(${part}){${missing(part)}}`)
    .join('');
  native.remove();
  holder.remove();
  return rules;
}
