import { isActivationKey } from '../../../base/floating/hover-intent.js';
import { isPlainClick } from '../../../base/links/link.js';
import { controlAround, isHelpMark } from '../press.js';
import type { InputContext } from './context.js';
import { Tooltip, type Source } from './tooltip.js';

/** A click, a tap, Enter or Space opens the tip of a help mark or of `trigger="click"`, and the next closes it. */
export function watchClicks({ on, triggerOf, open }: InputContext, source: Source): void {
  function pressedTrigger(event: Event): HTMLElement | undefined {
    const target = event.composedPath()[0] as Element;
    // A finger or a key may meet the button, and not the titled sign inside it.
    const inner = target.matches('button') && target.querySelector('[title],[data-tooltip]');
    const trigger = triggerOf(event) ?? (inner && source.textOf(inner) ? inner : undefined);
    if (trigger && (source.isDisclosure(trigger) || isHelpMark(trigger)))
      return trigger as HTMLElement;
  }

  function toggle(trigger: HTMLElement): void {
    if (Tooltip.current?.trigger === trigger && Tooltip.current.isPinned)
      return Tooltip.current.dismiss();
    // Safari does not focus a button when it is clicked, and Tab has to go on from here.
    if (open(trigger, 'click') && source.isDisclosure(trigger))
      trigger.focus({ preventScroll: true });
  }

  on('click', (event) => {
    const trigger = isPlainClick(event) && pressedTrigger(event);
    if (!trigger) return;
    const control = controlAround(trigger);
    // The press is for the tip, and not for a label around it, or a link that stands in without script.
    // Nor is it for the form around a button whose author only left out its type.
    if (!control || control.matches('a,button:not([type],[name])') || source.isSubject(trigger))
      event.preventDefault();
    if (!control && isHelpMark(trigger)) event.stopPropagation();
    toggle(trigger);
  });
  on('keydown', (event) => {
    const trigger = isActivationKey(event) && pressedTrigger(event);
    // A button makes a click of either key by itself, and a link of Enter.
    const clicks = event.key === 'Enter' ? 'button,input,a[href]' : 'button,input';
    if (!trigger || trigger !== event.composedPath()[0] || trigger.matches(clicks)) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) toggle(trigger);
  });
}
