// Finds the parts of a page that a server wrote for a framework to take over.
import { isText, navigationOf } from '../../toolkit/nodes/tree.js';

/** Only a framework uses these. */
const NAMED_ROOT = '#__next,#___gatsby,#__docusaurus,#__nuxt,[data-reactroot]';
/** The starter projects' names. Plain pages use them too. */
const USUAL_ROOT = '#root,#app';
/** The data with which Next, Remix and React Router hydrate a whole document. */
const WHOLE_PAGE_DATA = /self\.__next_f\b|__(?:remix|reactRouter)Context\b/;
const HYDRATING_CALL = /\b(?:hydrateRoot|createSSRApp)\(/;

export interface AppRoots {
  roots: Set<Node>;
  /** The elements that hold React's Suspense boundaries. */
  suspending: Set<Node>;
  /** Whether the page's own scripts have run, so that no more evidence will come. */
  isFinal: boolean;
}

/** A template leaves line breaks between its elements, and a framework leaves none. */
function isDense(parent: Element): boolean {
  for (let node = parent.firstChild; node; node = node.nextSibling)
    if (isText(node) && /^\s*\n\s*$/.test(node.data)) return false;
  return true;
}

/** Whether React or Vue has been given this node. */
const isMountPoint = (node: Node): boolean =>
  Object.keys(node).some((key) => /^__(?:reactContainer|vue_app)/.test(key));

/** The element that a framework's comment in `parent` was most likely rendered into. */
function rootAround(parent: Element, known: Set<Node>): Element {
  const usual = parent.closest(USUAL_ROOT);
  for (let node = parent; ; node = node.parentElement!) {
    if (known.has(node) || node === usual || node.matches('body,astro-island')) return node;
    const outer = node.parentElement!;
    const isBoxInContent = node.matches('div,section,aside') && outer.matches('main,article');
    const isEdge =
      node.matches('div[id]') || isBoxInContent || outer.matches('body') || !isDense(outer);
    if (isEdge && !usual) return node;
  }
}

/** The one element that holds all of a page, as an app's root does. So does a minified theme's wrapper. */
function soleContainer({ body }: Document): Element | undefined {
  const [first, other] = body.querySelectorAll(
    ':scope>:not(script,style,noscript,template,svg,iframe,:empty)',
  );
  if (first?.matches('div[id]') && !other) return first;
}

export function findAppRoots(doc: Document): AppRoots {
  const { body } = doc;
  const isFinal = doc.readyState === 'complete' || !!navigationOf(doc)?.domContentLoadedEventStart;
  const hasScript = (pattern: RegExp): boolean =>
    [...doc.scripts].some(({ text }) => pattern.test(text));

  const roots = new Set<Node>([
    ...doc.querySelectorAll(NAMED_ROOT),
    ...[...doc.querySelectorAll('div[id],body>*')].filter(isMountPoint),
  ]);
  if (isMountPoint(doc) || hasScript(WHOLE_PAGE_DATA)) roots.add(body);

  const suspending = new Set<Node>();
  const marked = new Set<Element>();
  const comments = doc.createTreeWalker(body, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) {
    const { data, parentElement, previousSibling, nextSibling } = comments.currentNode as Comment;
    const isBoundary = /^\$.?$/.test(data);
    // React parts two texts with a blank comment. Vue and Svelte open a fragment with a bracket.
    const partsTexts =
      data === ' ' &&
      [previousSibling, nextSibling].every(
        (node) => node && isText(node) && !node.data.includes('\n'),
      );
    if (isBoundary) suspending.add(parentElement!);
    if (isBoundary || partsTexts || data === '[') marked.add(parentElement!);
  }
  for (const parent of marked) roots.add(rootAround(parent, roots));

  for (const container of [soleContainer(doc), doc.querySelector(USUAL_ROOT)]) {
    if (!container || !isDense(container)) continue;
    // A bundle that is yet to run gets its turn, and is then found by its mount point.
    const bundle = `script[type=module]${container.matches(USUAL_ROOT) ? ',script[src]' : ''}`;
    const awaitsBundle =
      !isFinal && !!doc.querySelector(`:is(${bundle}):not([data-scope],[src*=unobtrusive])`);
    if (awaitsBundle || hasScript(HYDRATING_CALL)) roots.add(container);
  }
  return { roots, suspending, isFinal };
}
