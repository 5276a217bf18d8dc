// A theme styles content by what is around it, as in `.entry-content table`, and so does the include's scope.

/** These act on what is in them, so their copies get every attribute. */
const ACTIVE =
  'form,sortable-table,searchable-table,responsive-table,has-tooltip,offsite-links,safe-popup,footnote-preview,picture-viewer';
/** Any other element might hide the part, or need the rest of its content, and becomes a `div`. */
const PLAIN = 'article,section,aside,figure,blockquote,ul,ol,dl,p';
const FOR_STYLES = /^(?:id|class|lang|dir|data-.*)$/;

/** Marks the copies of what was around a part. */
export const AROUND = 'data-ue-around';

function emptyCopyOf(element: Element): Element {
  const tag = element.matches(`${ACTIVE},${PLAIN}`) ? element.localName : 'div';
  const copy = element.ownerDocument.createElement(tag);
  for (const attribute of element.attributes) {
    if (element.matches(ACTIVE) || FOR_STYLES.test(attribute.name))
      copy.setAttributeNode(attribute.cloneNode() as Attr);
  }
  copy.toggleAttribute(AROUND);
  // A form needs its token, wherever in it that is.
  if (tag === 'form') copy.append(...element.querySelectorAll('input[type=hidden i]'));
  return copy;
}

/** Moves sibling nodes into empty copies of their ancestors, up to the first for which this page has a twin. */
export function inSurroundings(
  nodes: Node[],
  twinOf: (ancestor: Element) => Element | undefined,
): { outermost: Element; twin?: Element } {
  const page = nodes[0].ownerDocument!;
  let ancestor = nodes[0].parentElement!;
  const outermost = page.createElement('div');
  for (const name of ['lang', 'dir']) {
    const value = ancestor.closest(`[${name}]`)?.getAttribute(name);
    if (value) outermost.setAttribute(name, value);
  }
  outermost.append(...nodes);
  while (!ancestor.matches('body,html') && !twinOf(ancestor)) {
    const copy = emptyCopyOf(ancestor);
    copy.append(...outermost.childNodes);
    outermost.append(copy);
    ancestor = ancestor.parentElement!;
  }
  return { outermost, twin: twinOf(ancestor) };
}
