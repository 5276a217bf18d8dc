import * as films from '../../base/films/index.js';
import { lateModules } from '../../base/input/late-module.js';
import { PictureViewer as Base } from './picture-viewer.js';
import { start } from './interaction/index.js';

export * from './events.js';

/** `<picture-viewer>`, with all its code at hand. */
export class PictureViewer extends Base {
  /** @internal */
  static modules = lateModules({ interaction: { start }, films });
}
