// Names the mistakes in the include's attributes. The lazy include fetches this only if it has an attribute that no element took.
import { warn } from '../base/element/warn.js';
import { ELEMENTS } from './elements.js';
import { nearestName } from './nearest-name.js';
import { isSelector, wordsOf } from './scope.js';
import { KNOWN_NAMES } from './settings.js';

/** Names that people try, and that no spelling rule would connect with ours. */
const MEANT: Record<string, string | undefined> = {
  targets: 'scope',
  selector: 'scope',
  features: 'use',
  cards: 'layout="cards"',
  sticky: 'sticky-header or data-sticky-column',
  reset: 'resettable',
  'page-length': 'page-size',
  'per-page': 'page-size',
};

/** Whether an attribute has `data-` in front of a name that isn't ours, or lacks it in front of one that is. */
const isStray = (attribute: string): boolean =>
  attribute.startsWith('data-') !== KNOWN_NAMES.includes(attribute.replace(/^data-/, ''));

export function nameMistakes(script: HTMLElement): void {
  const { scope } = script.dataset;
  if (!isSelector(script, scope))
    warn(script, `data-scope="${scope}" is not a CSS selector. Correct it or remove it.`);
  const words = ELEMENTS.flatMap(({ word }) => word ?? []);
  for (const word of wordsOf(script) ?? []) {
    if (word && !words.includes(word))
      warn(script, `data-use holds "${word}". Use any of: ${words.join(', ')}.`);
  }
  // Other software puts its own attributes on scripts, so one that resembles none of ours is no mistake.
  for (const attribute of script.getAttributeNames().filter(isStray)) {
    const name = attribute.replace(/^data-/, '');
    const meant = words.includes(name)
      ? `use, with "${name}" among its words`
      : (MEANT[name] ?? nearestName(name, KNOWN_NAMES));
    if (name === 'text')
      warn(script, 'data-text would give everything one tooltip. Use <has-tooltip text> instead.');
    else if (meant) warn(script, `${attribute} is not an option. Write data-${meant}.`);
  }
}
