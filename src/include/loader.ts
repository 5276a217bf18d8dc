// `lazy/auto.js`. It holds the module `start` itself, and can fetch the others from beside it.
import { FILES, START } from './files.js';
import { createLoader } from './modules.js';
import type { start } from './start.js';

const script = document.currentScript as HTMLScriptElement;
const { load, define } = createLoader(script);

(define(...START) as { start: typeof start }).start(script, (name) =>
  Promise.all(FILES[name].map(load)),
);
