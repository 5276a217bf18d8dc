// A carousel hides most of its slides, and copies some so that it can go round.
import { bestFile } from '../../../base/pictures/interaction/slide.js';
import type { Picture } from '../../../base/pictures/sources.js';
import { fileLinkOf, linkOf } from '../verdict.js';

const SLIDE =
  '[class*=slide i],.carousel-item,.carousel-cell,.owl-item,[aria-roledescription=slide]';
const COPY = '[class*=clone i],[class*=slide-duplicate]';

/** The element that holds all the slides of the carousel that a picture is in. */
export function trackOf(picture: Picture): Element | undefined {
  for (
    let slide = picture.closest(SLIDE);
    slide?.parentElement;
    slide = slide.parentElement.closest(SLIDE)
  ) {
    const siblings = [slide.previousElementSibling, slide.nextElementSibling];
    const isPeer = (other: Element | null): boolean =>
      !!other?.matches(SLIDE) &&
      [...slide!.classList].some((name) => other.classList.contains(name));
    if (siblings.some(isPeer) || slide.matches('[aria-roledescription=slide]'))
      return slide.parentElement;
  }
}

/** Leaves out the copies of slides. `picture` is kept, in the place of the slide that it is a copy of. */
export function withoutCopies(pictures: Picture[], picture: Picture): Picture[] {
  const keyOf = (each: Picture): string | undefined =>
    linkOf(each)?.href ?? bestFile(each, fileLinkOf(each))?.src;
  const isCopy = (each: Picture): boolean => !!trackOf(each)?.contains(each.closest(COPY));
  const isSame = (a: Picture, b: Picture): boolean =>
    trackOf(a) === trackOf(b) &&
    (keyOf(a) === keyOf(b) || a.getAttribute('src') === b.getAttribute('src'));
  const originals = pictures.filter((each) => !isCopy(each));
  if (originals.includes(picture)) return originals;
  const original = originals.find((each) => isSame(each, picture));
  if (!original) return pictures.filter((each) => each === picture || !isCopy(each));
  return originals.map((each) => (each === original ? picture : each));
}
