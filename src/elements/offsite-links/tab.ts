import { authored } from '../../base/element/marks.js';
import type { Link } from '../../base/links/link.js';
import { windowOf } from '../../toolkit/nodes/tree.js';

/** Where a link opens. */
export interface Destination {
  /** Whether we have to give it `target="_blank"` for that. */
  needsTarget: boolean;
  isNewTab: boolean;
  /** Whether it is a window with a name, which `noopener` would stop links from sharing. */
  isNamed: boolean;
}

const isKeyword = (target: string): boolean => /^_(?:blank|self|parent|top)$/i.test(target);

/** In a frame, the name may belong to a frame that we can't see. */
function namesNewTab(link: Link, name: string): boolean {
  const view = windowOf(link);
  const frames = [...view.document.querySelectorAll<HTMLIFrameElement>('iframe,frame')];
  const isTaken = view.name === name || frames.some((frame) => frame.name === name);
  return !isTaken && (view.parent === view || /^_?(?:new|blank)$/i.test(name));
}

/** `baseTarget` is that of the page's `<base>`, which a link without its own follows. */
export function destinationOf(link: Link, baseTarget: string, prefersNewTab: boolean): Destination {
  const own = authored(link, 'target');
  const target = own || baseTarget;
  const isNamed = !!target && !isKeyword(target);
  const isNewTab = isNamed ? namesNewTab(link, target) : target.toLowerCase() === '_blank';
  const needsTarget = prefersNewTab && !own && !isNamed && !isNewTab;
  return { needsTarget, isNewTab: isNewTab || needsTarget, isNamed };
}
