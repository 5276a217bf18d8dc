import { activate } from './include/activate.js';
import { debug } from './include/debug.js';
import { ELEMENTS } from './include/elements.js';
import { reserveRoom } from './include/reserve.js';
import { checkScope } from './include/scope.js';
import { ready } from './toolkit/events/ready.js';

export * from './index.js';

if (typeof document !== 'undefined') {
  const script = document.currentScript as HTMLElement | null;
  if (script) reserveRoom(script);
  void ready().then(async () => {
    await activate(script);
    if (!script) return;
    const markup = ELEMENTS.flatMap(({ tag, markup = {} }) => [
      `body ${tag}`,
      ...Object.keys(markup),
    ]);
    checkScope(script, () => document.querySelector(markup.join()));
    if ('debug' in script.dataset) debug(script);
  });
}
