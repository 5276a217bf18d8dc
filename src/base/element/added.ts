import { create } from '../../toolkit/nodes/tree.js';

/** Marks an author's wrapper that shows our controls itself. It has `data-ue-added` only for style sheets to select it by. */
export const SHOWS_CONTROLS = 'data-ue-controls';

/** Matches the nodes that we add to the author's markup. Their text is never the author's text. */
export const ADDED = '[data-ue-added]:not([data-ue-controls])';

/** Takes text off the screen, and out of copied selections, but not away from screen readers. */
export const SPOKEN_ONLY =
  'position:absolute;width:1px;height:1px;margin:-1px;overflow:hidden;clip-path:inset(50%);white-space:pre;-webkit-user-select:none;user-select:none';

/** Matches a region being edited. What is in it gets saved afterwards, so it must not gain our marks. */
export const EDITABLE = '[contenteditable]:not([contenteditable=false])';

/** Matches the elements that a visitor can operate. */
export const CONTROL = `a[href],button,input,select,textarea,summary,label,[role=button],[role=link],[role=checkbox],${EDITABLE}`;

/** Matches the elements that may take the focus. */
export const FOCUSABLE = `a[href],button,input:not([type=hidden]),select,textarea,summary,iframe,audio[controls],video[controls],[tabindex],${EDITABLE}`;

const made = /* @__PURE__ */ new WeakSet<Element>();

/** A new node of ours, for the given purpose. */
export function createAdded<Tag extends keyof HTMLElementTagNameMap>(
  near: Node,
  tag: Tag,
  purpose: string,
  attributes?: Record<string, string>,
): HTMLElementTagNameMap[Tag] {
  const element = create(near, tag, { 'data-ue-added': purpose, ...attributes });
  made.add(element);
  return element;
}

/** Removes the dead copies of our nodes that a history snapshot or a clone brought along. */
export function removeLeftovers(parent: ParentNode, purpose: string): void {
  for (const node of parent.querySelectorAll(`${ADDED}[data-ue-added=${purpose}]`)) {
    if (!made.has(node)) node.remove();
  }
}

/** Marks a picture that a `<picture-viewer>` opens. */
export const OPENS = 'data-ue-zoom';

/** Matches what holds a part of the page while a dialog shows it. */
export const BORROWED = '[data-ue-added=fragment]';

/** A history snapshot that is taken after these events must not hold an open box. */
export const BEFORE_SNAPSHOT = ['turbo:before-cache', 'htmx:beforeHistorySave'];
