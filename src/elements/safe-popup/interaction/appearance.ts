// In the dialog a fragment has other ancestors, so rules such as `.prose p` stop matching it.
import { hasSharedSurface } from '../../../base/floating/shared-look.js';
import { holdStyle } from '../../../toolkit/nodes/hold-style.js';
import { windowOf } from '../../../toolkit/nodes/tree.js';

type Property = keyof CSSStyleDeclaration & string;

const COLOURS: Property[] = ['color', 'backgroundColor', 'backgroundImage'];
const FONT: Property[] = ['fontFamily', 'fontSize', 'fontWeight', 'fontStyle', 'lineHeight'];
/** Widths and side margins are left out: they should follow the dialog's width. */
const OTHERS =
  `letterSpacing textAlign textTransform textDecorationLine whiteSpace listStyleType borderTop borderRight
  borderBottom borderLeft borderRadius borderCollapse padding marginTop marginBottom gap`.split(
    /\s+/,
  ) as Property[];

const MAX_ELEMENTS = 1000;

/** Whether the author has chosen the dialog's colours or font, which then outrank the fragment's. */
export const isChosen = (host: Element, ...names: string[]): boolean =>
  names.some((name) =>
    windowOf(host).getComputedStyle(host).getPropertyValue(`--safe-popup-${name}`),
  );

/** Notes how a fragment looks. Call the result after moving it, to hold what has changed; that gives the release. */
export function noteAppearance(fragment: Element, host: Element): () => () => void {
  const properties = [
    ...(isChosen(host, 'color', 'background') || hasSharedSurface(fragment) ? [] : COLOURS),
    ...(isChosen(host, 'font') ? [] : FONT),
    ...OTHERS,
  ];
  const computedStylesOf = (element: Element): string[] => {
    const style = windowOf(element).getComputedStyle(element);
    return properties.map((name) => style[name] as string);
  };
  const elements = [fragment, ...fragment.querySelectorAll('*')].slice(0, MAX_ELEMENTS);
  const before = elements.map(computedStylesOf);

  return () => {
    // Parents come first, so that what their children inherit needs no holding.
    const releases = elements.flatMap((element, i) => {
      const lost = computedStylesOf(element).flatMap((value, at) =>
        value === before[i][at] ? [] : [[properties[at], before[i][at]]],
      );
      return lost.length > 0 ? holdStyle(element, Object.fromEntries(lost) as Keyframe) : [];
    });
    return () => releases.forEach((release) => release());
  };
}
