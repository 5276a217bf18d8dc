/** A tag that `Intl` accepts: `en_US.UTF-8` becomes `en-US`, and bad subtags are dropped. */
export function repairLanguage(tag: string): string | undefined {
  const [withoutEncoding] = tag.trim().split(/[.,;@\s]/);
  const subtags = withoutEncoding.split(/[-_]/, 9);
  // Longer ones are well formed, but are a name ("english") rather than a code.
  if (subtags[0].length > 3) return;
  for (; subtags[0]; subtags.pop()) {
    try {
      return Intl.getCanonicalLocales(subtags.join('-'))[0];
    } catch {
      // Try again without the last subtag.
    }
  }
}
