import { ACTION, DEFAULT_QUESTION, guardActions, type Asker } from './guard.js';

/** The match of an element's `targets` that covers a target. The element will name a malformed selector. */
function matchFor(host: Element, target: Element): Element | undefined {
  try {
    const match = target.closest(host.getAttribute('targets')!);
    return match && (match === target || !match.matches(ACTION)) ? match : undefined;
  } catch {
    return;
  }
}

/** Goes by the markup alone: the nearest wrapper, else the first element whose `targets` covers the target. */
function askerOf(target: Element): Asker | undefined {
  if (customElements.get('safe-popup')) return;
  const host =
    target.closest('safe-popup:not([targets])') ??
    [...document.querySelectorAll('safe-popup[targets]')].find((each) => matchFor(each, target));
  if (!host?.hasAttribute('confirm')) return;
  return {
    question: host.getAttribute('confirm') || DEFAULT_QUESTION,
    // For so short a while, a needless question is better than a missing one.
    singlesOut: () => true,
  };
}

/** Asks with the browser's `confirm()` until `<safe-popup>` has come, or for good if it never does. */
export const guardUntilDefined = (): void => guardActions(document, askerOf);
