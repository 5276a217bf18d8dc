/**
 * Applies styles until the returned function is called. As a finished animation they touch no
 * attribute, so they pass any content policy and leave nothing behind in a history snapshot.
 */
export function holdStyle(element: Element, styles: Keyframe): () => void {
  const animation = element.animate([styles, styles], { fill: 'both' });
  return () => animation.cancel();
}
