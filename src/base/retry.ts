import { listen } from '../toolkit/events/listen.js';
import { windowOf } from '../toolkit/nodes/tree.js';

/** After a failed fetch, calls `retry` at the visitor's next click or key. Asking twice with one function calls it once. */
export function retryOnInput(near: Node, retry: () => unknown, signal?: AbortSignal): void {
  for (const type of ['pointerdown', 'keydown'])
    listen(windowOf(near), type, retry, { once: true, signal });
}
