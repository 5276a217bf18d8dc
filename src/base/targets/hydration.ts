// React compares a server's markup with its own as it takes a page over. Whatever we have added by
// then is a mismatch to it, and it draws the page again. So on such a page we wait.

/** Docusaurus says so outright. */
const DECLARED = 'html[data-has-hydrated=false]';
const REACT_ROOT = ':is(#__docusaurus,#__next,#___gatsby)>:not(script,style)';

const POLL_MS = 50;
/** A saved or static copy of such a page is never taken over. */
const PATIENCE_MS = 5000;

const waits = /* @__PURE__ */ new WeakMap<Document, Promise<void> | undefined>();

function isWaiting(doc: Document): boolean {
  const top = doc.querySelector(REACT_ROOT);
  const isUnclaimed =
    !!top && !Object.keys(top).some((key) => /^__react(?:Fiber|InternalInstance)/.test(key));
  return isUnclaimed || doc.documentElement.matches(DECLARED);
}

/** Resolves once the page may be touched. Undefined if it may be now. */
export function hydration(doc: Document): Promise<void> | undefined {
  if (waits.has(doc)) return waits.get(doc);
  if (!isWaiting(doc)) {
    if (doc.readyState !== 'loading') waits.set(doc, undefined);
    return;
  }
  const wait = new Promise<void>((resolve) => {
    let waited = 0;
    const timer = setInterval(() => {
      if (doc.readyState === 'complete') waited += POLL_MS;
      if (isWaiting(doc) && waited < PATIENCE_MS) return;
      clearInterval(timer);
      waits.set(doc, undefined);
      resolve();
    }, POLL_MS);
  });
  waits.set(doc, wait);
  return wait;
}
