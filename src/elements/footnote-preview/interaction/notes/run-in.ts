// Notes that share a line and have only their signs to part them: "* Estimated. † Provisional."
import { isText } from '../../../../toolkit/nodes/tree.js';

const SIGN = '[*†‡§‖]+|[([][a-z\\d]{1,2}[)\\]]|[¹²³⁴-⁹ᵃᵇᶜᵈᵉ]+';
const FIRST = new RegExp(`^\\s*(?:\\p{L}+:\\s*)?(?:${SIGN})`, 'u');
const BEFORE_SIGN = new RegExp(`(?<=^|\\s)(?=${SIGN})`, 'u');
const OPENING = new RegExp(`^(?:${SIGN})`, 'u');

/** A mark without its brackets, and with raised letters made plain. */
export const bareMark = (label: string): string =>
  label.replace(/[\s()[\]]/g, '').normalize('NFKC');

/** The note with the given label among those in a block, if the block holds several. */
export function runInNote(block: Element, label: string): Node[] | undefined {
  if (!FIRST.test(block.textContent!)) return;
  const notes = new Map<string, Node[]>();
  let nodes: Node[] = [];
  for (const child of block.childNodes) {
    if (!isText(child)) nodes.push(child);
    for (const text of isText(child) ? child.data.split(BEFORE_SIGN) : []) {
      const sign = OPENING.exec(text)?.[0];
      if (sign && !notes.has(bareMark(sign))) notes.set(bareMark(sign), (nodes = []));
      nodes.push(block.ownerDocument.createTextNode(text));
    }
  }
  return notes.size > 1 ? notes.get(bareMark(label)) : undefined;
}
