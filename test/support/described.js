/** The description that an element's ARIA attributes give it. It needs no DevTools, so it works in every engine. */
export function described(element) {
  const ids = element.getAttribute('aria-describedby')?.split(' ') ?? [];
  const texts = ids.map((id) => element.getRootNode().getElementById(id)?.textContent);
  return texts.join(' ') || element.getAttribute('aria-description') || '';
}

/** Whether one of our icons is drawn after a link. */
export const hasIcon = (link) =>
  link.ownerDocument.defaultView.getComputedStyle(link, '::after').clipPath.startsWith('polygon');
