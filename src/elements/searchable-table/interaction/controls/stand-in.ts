// An author's `searchable-table::part()` rules match only inside an element of that name.
import { createAdded } from '../../../../base/element/added.js';
import type { Enhancer } from '../../../../base/element/enhancer.js';

const MEMBERS = ['query', 'page', 'search', 'showPage', 'matchingRows', 'updateComplete'];

/** An idle element with the host's tag. A script's `querySelector` may find it first, so its members are the host's. */
export function standInFor(host: Element, side: 'top' | 'bottom'): HTMLElement {
  const standIn = createAdded(host, host.localName as 'div', 'search', { 'data-side': side });
  const { elementProperties } = host.constructor as typeof Enhancer;
  for (const name of [...elementProperties.keys(), ...MEMBERS]) {
    Object.defineProperty(standIn, name, {
      get: () => {
        const member: unknown = Reflect.get(host, name);
        const isMethod = typeof member === 'function' && !elementProperties.has(name);
        return isMethod ? member.bind(host) : member;
      },
      set: (value) => Reflect.set(host, name, value),
    });
  }
  // It has nothing of its own to update, and Lit's development build would object to those accessors.
  Object.defineProperty(standIn, 'performUpdate', { value: () => {} });
  standIn.attachShadow({ mode: 'open' });
  return standIn;
}
