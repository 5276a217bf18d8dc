import { activate } from './activate.js';
import { ready } from './toolkit/events/ready.js';

export * from './index.js';

if (typeof document !== 'undefined') {
  const script = document.currentScript;
  void ready().then(() => activate(document, script));
}
