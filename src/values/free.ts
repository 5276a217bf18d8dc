const FREE =
  'free|no (?:charge|cost|fee)|gratis|grátis|gratuit[eoai]?s?|kostenlos|kostenfrei|frei|kostnadsfri(?:tt)?|bezpłatn(?:[eya]|ie)|za darmo|zdarma|ilmainen|ingyenes|ücretsiz|miễn phí|бесплатн(?:о|ый)|безкоштовн(?:о|ий)|δωρεάν|مجان[اي]\\p{M}?|חינם|मुफ़?्त|नि[ः:]शुल्क|無料|免费|免費|무료';

/** The word may have a few more after it, or a remark in brackets, but no price. */
const NO_CHARGE = /* @__PURE__ */ new RegExp(
  `^(?:(?:${FREE})(?:[ !*/]\\P{N}{0,30})?(?: ?\\(.*\\))?|\\p{Sc} ?[-–—]+|[-–—]+ ?\\p{Sc})$`,
  'iu',
);

/** Whether a text is a price of nothing: "Free", or an accountant's "£ -". */
export const isFree = (text: string): boolean => NO_CHARGE.test(text);
