import { activate } from './auto/activate.js';
import { ready } from './events/ready.js';

export * from './index.js';

if (typeof document !== 'undefined') {
  const script = document.currentScript;
  void ready().then(() => activate(document, script));
}
