import { memo } from '../memo.js';
import { fold } from '../normalize.js';

// Common symbols that are letters, which Unicode does not class as currency signs.
const LETTERED =
  /^(?:kr|z[lł]|kc|ft|lei|fr|sfr|r|rs|rp|rm|tl|руб|р|грн|лв|円|元|원|euros?|dollars?)$/;

const codes = memo(() => new Set(Intl.supportedValuesOf('currency')));

export const isCurrency = (affix: string): boolean =>
  /\p{Sc}/u.test(affix) ||
  LETTERED.test(fold(affix)) ||
  (affix.length === 3 && codes('').has(affix.toUpperCase()));
