import { lateModules } from '../../base/input/late-module.js';
import { FootnotePreview as Base } from './footnote-preview.js';
import { start } from './interaction/index.js';
import { fetchNote } from './interaction/notes/fetched.js';

export * from './events.js';

/** `<footnote-preview>`, with all its code at hand. */
export class FootnotePreview extends Base {
  /** @internal */
  static modules = lateModules({ interaction: { start }, pages: { fetchNote } });
}
