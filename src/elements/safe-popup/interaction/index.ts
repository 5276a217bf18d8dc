// A window has to open within its click, so only the dialog can wait.
import { LocalizedElement } from '../../../base/element/localized-element.js';
import type { Inputs } from '../../../base/input/inputs.js';
import { mayLeadToFilm } from '../../../base/links/film.js';
import { POPUP, type Link } from '../../../base/links/link.js';
import { targetOf } from '../../../base/links/same-page.js';
import { isRendered, rootOf } from '../../../toolkit/nodes/tree.js';
import type { Popup, PopupRequest } from '../popup.js';
import { filmsOf, loadParts, PopupDialog } from './dialog.js';
import { onMistakes } from './fields.js';
import { askQuestion, type Question } from './question.js';
import type { DialogMessage } from './template.js';

export interface Dialogs {
  open(request: PopupRequest): Popup;
  /** Gets the further code that a link will need. */
  prepare(link: Link): void;
  ask(question: Question): { close(): void };
}

type Host = LocalizedElement<DialogMessage> & { select?: string | null; open(link: Link): boolean };

/** The browser can't show a mistake in a hidden field, so the dialog that holds it is opened. */
function showMistake(host: Host, [field]: Element[]): void {
  if (isRendered(field)) return;
  const links = [...rootOf(field).querySelectorAll<Link>(`[${POPUP}]`)];
  links.some((link) => targetOf(link)?.contains(field) && host.open(link));
}

export function start(host: Host, { signal }: Inputs): Dialogs {
  if (host.select != null) void loadParts(host);
  onMistakes(rootOf(host), (fields) => showMistake(host, fields), signal);
  return {
    open: (request) => new PopupDialog(request, host),
    prepare: (link) => mayLeadToFilm(link) && filmsOf(host).request(host),
    ask: (question) => askQuestion(host, question),
  };
}
