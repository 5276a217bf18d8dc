/**
 * Applies styles until the returned function is called. As a finished animation they touch no
 * attribute, so they pass any content policy and leave nothing behind in a history snapshot.
 * Of two holds on one property, the later wins.
 */
export function holdStyle(element: Element, styles: Keyframe): () => void {
  const animation = element.animate([styles, styles], { fill: 'both' });
  // Otherwise the browser discards it as soon as a later animation covers its properties.
  animation.persist();
  // A page may cancel all that `getAnimations()` lists. The event comes before the next frame is drawn.
  animation.oncancel = () => animation.finish();
  return () => {
    animation.oncancel = null;
    animation.cancel();
  };
}
