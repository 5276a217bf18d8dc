import { lateModules } from '../../base/input/late-module.js';
import { start } from './interaction/index.js';
import { OffsiteLinks as Base } from './offsite-links.js';

export { OffsiteNavigateEvent } from './events.js';

/** `<offsite-links>`, with all its code at hand. */
export class OffsiteLinks extends Base {
  /** @internal */
  static modules = lateModules({ interaction: { start } });
}
