const POLICY =
  /^(?:no-referrer(?:-when-downgrade)?|same-origin|(?:strict-)?origin(?:-when-cross-origin)?|unsafe-url)$/;

/** A link's or picture's own referrer policy; empty if it follows the page's. */
export function referrerPolicyOf(element: Element): string {
  if (element.matches('[rel~=noreferrer i]')) return 'no-referrer';
  return POLICY.exec(element.getAttribute('referrerpolicy')?.toLowerCase() ?? '')?.[0] ?? '';
}
