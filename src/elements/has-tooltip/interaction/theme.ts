// What the theme's own CSS makes of a trigger.
import { windowOf } from '../../../toolkit/nodes/tree.js';

const PSEUDO_ELEMENTS = ['::before', '::after'];

/** Whether the theme is drawing the tip's text itself, from `attr(title)` or `attr(data-tooltip)`. */
export function hasThemeTip(trigger: Element, text: string): boolean {
  const [start] = text.split(/["\\\n]/);
  return PSEUDO_ELEMENTS.some((pseudo) => {
    const { content, display } = windowOf(trigger).getComputedStyle(trigger, pseudo);
    // Some browsers give the attribute's value here, and some its name.
    const showsText =
      /attr\((?:title|data-tooltip)\b/.test(content) || (!!start && content.includes(start));
    return showsText && display !== 'none';
  });
}

/** A fingerprint of the trigger's computed styles, to compare before and after a change. */
export function appearanceOf(trigger: Element): string {
  const { width, height } = trigger.getBoundingClientRect();
  const styles = [undefined, ...PSEUDO_ELEMENTS].map((pseudo) => {
    const style = windowOf(trigger).getComputedStyle(trigger, pseudo);
    if (pseudo && style.content === 'none') return '';
    const names = [...style].filter((name) => !name.startsWith('--'));
    return names.map((name) => style.getPropertyValue(name));
  });
  return [width, height, styles].join();
}
