import * as films from '../../base/films/index.js';
import { lateModules } from '../../base/input/late-module.js';
import { start } from './interaction/index.js';
import { fetchPart } from './interaction/part/index.js';
import { SafePopup as Base } from './safe-popup.js';

export { PopupBlockedEvent, PopupCloseEvent, PopupMessageEvent, PopupOpenEvent } from './events.js';

/** `<safe-popup>`, with all its code at hand. */
export class SafePopup extends Base {
  /** @internal */
  static modules = lateModules({ interaction: { start }, parts: { fetchPart }, films });
}
