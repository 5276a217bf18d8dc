import { rootOf } from '../../toolkit/nodes/tree.js';

const TEXT_FIELD =
  'textarea,input:not([type=checkbox i],[type=radio i],[type=button i],[type=submit i],[type=image i])';

/** Whether the visitor is typing in a field inside an element. */
export function isTypingIn(element: Element): boolean {
  const focused = rootOf(element).activeElement as HTMLElement | null;
  return element.contains(focused) && (focused!.isContentEditable || focused!.matches(TEXT_FIELD));
}
