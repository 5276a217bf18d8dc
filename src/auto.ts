import { activate } from './include/activate.js';
import { ready } from './toolkit/events/ready.js';

export * from './index.js';

if (typeof document !== 'undefined') {
  const script = document.currentScript as HTMLElement | null;
  void ready().then(() => activate(script));
}
