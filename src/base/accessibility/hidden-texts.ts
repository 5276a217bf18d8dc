// Texts for `aria-describedby` to point at. They live outside the body, where no framework or style
// sheet of the author's meets them, and elements with the same text share one.
import { digest } from '../../toolkit/digest.js';
import { create } from '../../toolkit/nodes/tree.js';
import { createAdded } from '../element/added.js';
import { tokens } from '../element/marks.js';

type Root = Document | ShadowRoot;

const PREFIX = 'ue-text-';
const HOLDER_ID = 'ue-texts';

const due = /* @__PURE__ */ new Set<Root>();

/** The id of a hidden node in `root` that holds `text`. */
export function hiddenText(root: Root, text: string): string {
  const id = `${PREFIX}${digest(text)}-${text.length}`;
  if (root.getElementById(id)) return id;
  const parent = 'host' in root ? root : root.documentElement;
  const holder =
    root.getElementById(HOLDER_ID) ??
    parent.appendChild(createAdded(parent, 'div', 'texts', { id: HOLDER_ID, hidden: '' }));
  holder.append(create(holder, 'span', { id }, text));
  return id;
}

function sweep(root: Root): void {
  due.delete(root);
  const holder = root.getElementById(HOLDER_ID);
  if (!holder) return;
  const users = [...root.querySelectorAll(`[aria-describedby*="${PREFIX}"]`)];
  const used = new Set(users.flatMap((user) => tokens(user.getAttribute('aria-describedby'))));
  for (const node of [...holder.children]) if (!used.has(node.id)) node.remove();
  if (!holder.firstChild) holder.remove();
}

/** Removes the texts that nothing points at any more, once the present work is done. */
export function sweepHiddenTexts(root: Root): void {
  if (!due.has(root)) queueMicrotask(() => sweep(root));
  due.add(root);
}
