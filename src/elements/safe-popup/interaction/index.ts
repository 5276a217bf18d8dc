// A window has to open within its click, so only the dialog can wait.
import { LocalizedElement } from '../../../base/element/localized-element.js';
import type { Popup, PopupRequest } from '../popup.js';
import { PopupDialog } from './dialog.js';
import type { DialogMessage } from './template.js';

export interface Dialogs {
  open(request: PopupRequest): Popup;
}

export const start = (host: LocalizedElement<DialogMessage>): Dialogs => ({
  open: (request) => new PopupDialog(request, host),
});
