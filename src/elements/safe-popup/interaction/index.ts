// A window has to open within its click, so only the dialog can wait.
import { LocalizedElement } from '../../../base/element/localized-element.js';
import type { Popup, PopupRequest } from '../popup.js';
import { loadParts, PopupDialog } from './dialog.js';
import { askQuestion, type Question } from './question.js';
import type { DialogMessage } from './template.js';

export interface Dialogs {
  open(request: PopupRequest): Popup;
  ask(question: Question): { close(): void };
}

export function start(host: LocalizedElement<DialogMessage> & { select?: string | null }): Dialogs {
  if (host.select != null) void loadParts(host);
  return {
    open: (request) => new PopupDialog(request, host),
    ask: (question) => askQuestion(host, question),
  };
}
