import { visibleViewport } from '../../toolkit/geometry/visible.js';
import { windowOf } from '../../toolkit/nodes/tree.js';

/**
 * Keeps `--ue-screen-x`, `-y`, `-width` and `-height` up to date on a dialog.
 * A phone's layout viewport, in which a dialog is centred, may be larger than its screen.
 */
export function followScreen(dialog: HTMLElement, signal: AbortSignal): void {
  const view = windowOf(dialog);
  const follow = (): void => {
    for (const [name, pixels] of Object.entries(visibleViewport(view)))
      dialog.style.setProperty(`--ue-screen-${name}`, `${pixels}px`);
  };
  follow();
  for (const type of ['resize', 'scroll'])
    view.visualViewport?.addEventListener(type, follow, { signal });
}
