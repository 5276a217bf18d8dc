import type { Point } from '../../../toolkit/geometry/measure.js';
import { Tooltip } from '../tooltip.js';
import type { InputContext } from './context.js';

/** Opens a tooltip when a mouse or pen rests on its trigger. */
export function watchHover(
  { on, triggerOf, open, signal }: InputContext,
  delay: () => number,
): void {
  let timer: number | undefined;
  let hovered: Element | undefined;
  let at: Point;
  const cancel = (): void => clearTimeout(timer);
  const locate = ({ x, y }: Point): Point => (at = { x, y });

  on('pointerover', (event) => {
    const trigger = triggerOf(event);
    if (event.pointerType === 'touch' || trigger === hovered) return;
    cancel();
    hovered = trigger;
    locate(event);
    // A held button means dragging or selecting.
    if (!trigger || event.buttons) return;
    if (Tooltip.isWarm || !delay()) open(trigger, 'hover', at);
    else timer = setTimeout(() => open(trigger, 'hover', at), delay());
  });
  on('pointermove', locate);
  on('pointerout', (event) => {
    if (hovered?.contains(event.relatedTarget as Node | null)) return;
    cancel();
    hovered = undefined;
  });
  on('dragstart', cancel);
  signal.addEventListener('abort', cancel);
}
