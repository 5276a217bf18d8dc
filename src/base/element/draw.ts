// Draws our own boxes from a description of them. A template library would parse HTML, and so need a
// Trusted Types policy, whose name a second copy of that library on the page would already have taken.
import { create, setAttribute } from '../../toolkit/nodes/tree.js';

/** An attribute's value; a listener, under `@type`; a property, under `.name`; or under `key`, what tells a node from others of its part. */
type Setting = string | number | boolean | undefined | ((event: never) => unknown);

export interface Drawing {
  tag: string;
  settings: Record<string, Setting>;
  children: Content[];
}

/** False, undefined and the empty string draw nothing. */
export type Content = Drawing | string | false | undefined | Content[];

export const node = (
  tag: string,
  settings: Drawing['settings'] = {},
  ...children: Content[]
): Drawing => ({ tag, settings, children });

const drawn = /* @__PURE__ */ new WeakMap<Node, Drawing>();
const childrenDrawn = /* @__PURE__ */ new WeakMap<Node, Map<string, ChildNode>>();

const flatten = (content: Content): (Drawing | string)[] =>
  Array.isArray(content) ? content.flatMap(flatten) : content ? [content] : [];

function update(element: Element, drawing: Drawing): void {
  const isNew = !drawn.has(element);
  drawn.set(element, drawing);
  for (const [name, value] of Object.entries(drawing.settings)) {
    if (name[0] === '@') {
      const handler = (event: Event): unknown =>
        (drawn.get(element)!.settings[name] as EventListener)(event);
      if (isNew) element.addEventListener(name.slice(1), handler);
    } else if (name[0] !== '.' && name !== 'key')
      setAttribute(
        element,
        name,
        value === false || value === undefined ? null : value === true ? '' : `${value}`,
      );
  }
  draw(drawing.children, element);
  // A select's choice can be set only once it has its options.
  // Setting a field to the value that it has would wipe a half-typed date.
  for (const [name, value] of Object.entries(drawing.settings)) {
    if (name[0] === '.' && Reflect.get(element, name.slice(1)) !== value)
      Reflect.set(element, name.slice(1), value);
  }
}

/** Brings a parent's children up to date. A node keeps its place, and so its focus, for as long as its tag and part are drawn. */
export function draw(content: Content, parent: Element): void {
  const before = childrenDrawn.get(parent) ?? new Map<string, ChildNode>();
  const counts = new Map<string, number>();
  const items = new Map(
    flatten(content).map((item) => {
      const kind =
        typeof item === 'string'
          ? ''
          : `${item.tag} ${`${item.settings.part ?? item.settings.class}`.split(' ')[0]} ${item.settings.key}`;
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      return [`${kind} ${counts.get(kind)}`, item];
    }),
  );
  for (const [key, child] of before) if (!items.has(key)) child.remove();

  const after = new Map<string, ChildNode>();
  let next = parent.firstChild;
  for (const [key, item] of items) {
    const child =
      before.get(key) ??
      (typeof item === 'string'
        ? parent.ownerDocument.createTextNode('')
        : create(parent, item.tag as 'div'));
    if (typeof item !== 'string') update(child as Element, item);
    else if (child.nodeValue !== item) child.nodeValue = item;
    if (child === next) next = child.nextSibling;
    else parent.insertBefore(child, next);
    after.set(key, child);
  }
  childrenDrawn.set(parent, after);
}
