// Words that say a value is not certain. Intl has none of them. Model-translated.
const BEFORE = `before, bef, by, until, pre, vor, bis, avant, av, antes de, antes del, prima del, ante, voor, före, før, ennen,
  przed, před, до, ранее, раніше, πριν, قبل`;
const AFTER = `after, aft, since, post, nach, seit, ab, après, apr, depuis, después de, desde, depois de, após, dopo il, dopo, na,
  efter, etter, po, после, після, μετά, بعد`;
const ABOUT = `c, ca, cca, circa, about, abt, around, approx, est, fl, probably, possibly, perhaps, early, mid, late, um, etwa, gegen,
  wohl, vermutlich, vers, v, env, environ, hacia, h, aprox, cerca de, por volta de, verso il, intorno al, omstreeks, rond,
  omkring, omkr, noin, n, ok, około, asi, kolem, kb, yaklaşık, ок, около, примерно, бл, близько, περ, περίπου, حوالي, نحو, حدود`;

const startingWith = (list: string): RegExp =>
  // One letter needs its full stop, or "C 12" would be about twelve.
  new RegExp(
    `^(?:${list
      .split(/,\s+/)
      .map((word) => (word[1] ? `${word}(?:\\.? |[.-])` : `${word}\\. ?`))
      .join('|')})`,
    'iu',
  );

const MARKS: [lean: number, pattern: RegExp][] = [
  [-1, startingWith(BEFORE)],
  [1, startingWith(AFTER)],
  [0, startingWith(ABOUT)],
  [0, /^(?:[?~≈]|大?[約约]|약) ?/],
];

/** Takes "c." or "before" off the front. `lean` is -1 for just before the value, and 1 for just after. */
export function withoutDoubt(text: string): { text: string; lean: number } {
  const [lean, pattern] = MARKS.find(([, pattern]) => pattern.test(text)) ?? [];
  return pattern ? { text: text.replace(pattern, ''), lean: lean! } : { text, lean: 0 };
}
