// The include that fetches an element's code only when the page has something for it to do.
import { activate } from './activate.js';
import { createLoader } from './loader/modules.js';
import { watchNeeds } from './loader/needs.js';
import { ready } from './toolkit/events/ready.js';

const script = document.currentScript as HTMLScriptElement;
void ready().then(() => {
  activate(document, script);
  watchNeeds(createLoader(script));
});
