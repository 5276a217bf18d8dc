// Keeps the ids of another page apart from this one's.
import { setAttribute } from '../../toolkit/nodes/tree.js';
import { uniqueId } from '../../toolkit/nodes/unique-id.js';

const ID_LIST =
  /^(?:id|for|form|list|headers|popovertarget|commandfor|aria-(?:labelledby|describedby|controls|owns|details|errormessage|activedescendant|flowto))$/;
/** An SVG's `url(#gradient)`. */
const PAINT = /(?<=url\(\s*['"]?#)[^'")\s]+/g;

/** Renames those ids of `elements` that `isTaken`, along with all that refers to them. Gives each id's new name. */
export function separateIds(
  elements: Element[],
  isTaken: (id: string) => unknown,
): Map<string, string> {
  const names = new Map<string, string>();
  for (const element of elements) {
    const id = element.getAttribute(element.matches('a[name]:not([id])') ? 'name' : 'id');
    if (id) names.set(id, isTaken(id) ? uniqueId() : id);
  }
  const renamed = (id: string): string => names.get(id) ?? id;
  for (const element of elements) {
    for (const name of element.getAttributeNames()) {
      const value = element.getAttribute(name)!;
      const holdsIds = ID_LIST.test(name) || (name === 'name' && element.matches('a'));
      const listed = names.get(value) ?? value.replace(/\S+/g, renamed);
      const referred = value.replace(/(?<=^#).+/, renamed).replace(PAINT, renamed);
      // A colour such as #fff is no reference.
      const mayRefer = /href$|target$/.test(name) || value.includes('url(');
      if (holdsIds || mayRefer) setAttribute(element, name, holdsIds ? listed : referred);
    }
  }
  return names;
}
