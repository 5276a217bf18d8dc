// The marks for files, mail and phone. Only an element with `mark` fetches this.
import { EDITABLE } from '../../../base/element/added.js';
import type { LocalizedElement } from '../../../base/element/localized-element.js';
import type { Inputs } from '../../../base/input/inputs.js';
import { extensionOf } from '../../../base/links/file.js';
import { addressParts, isWeb, type Link } from '../../../base/links/link.js';
import type { Notice } from '../../../base/links/notice.js';
import { adoptStyles } from '../../../toolkit/nodes/adopt-styles.js';
import { rootOf, windowOf } from '../../../toolkit/nodes/tree.js';
import { markStyles } from './styles.js';

export type MarkKind = 'files' | 'mail' | 'phone';

type Host = LocalizedElement<'fileLink' | 'mailLink' | 'phoneLink'>;

export interface LinkMarks {
  kindOf(link: Link): MarkKind | undefined;
  /** Adds a link's mark to its notice. */
  addTo(notice: Notice, kind: MarkKind): Notice;
}

const DOCUMENT = /^(?:pdf|docx?|xlsx?|pptx?|od[tsp]|rtf|txt|csv|epub|zip)$/;
const SAYS = { mail: /\b(?:e-?)?mail|\S@\S/i, phone: /phone|\btel\b/i };
const BUTTON_CLASS = /(?<![a-z])(?:btn|button)(?![a-z])/i;

function typeOf(link: Link): string | undefined {
  const candidates = [
    extensionOf(link),
    link.getAttribute('download')?.split('.').at(-1),
    link.getAttribute('type')?.split('/').at(-1),
  ];
  return candidates.find((type) => DOCUMENT.test(type?.toLowerCase() ?? ''))?.toUpperCase();
}

function kindOf(link: Link): MarkKind | undefined {
  const address = addressParts(link);
  if (link.closest(EDITABLE)) return;
  if (address?.protocol === 'mailto:') return 'mail';
  if (address?.protocol === 'tel:') return 'phone';
  if ((isWeb(address) || address?.protocol === 'file:') && typeOf(link)) return 'files';
}

/** Whether it is a row in a list of links, whose background or border would otherwise pass for a button's. */
function isListRow(link: Link): boolean {
  const [own, list] = [link, link.parentElement ?? link].map((each) =>
    windowOf(link).getComputedStyle(each),
  );
  const stacks = list.display === 'block' || list.flexDirection === 'column';
  return (
    own.display === 'block' &&
    stacks &&
    /list/i.test(`${link.classList} ${link.parentElement?.classList}`)
  );
}

/** A link that is styled as a button gets no mark, which would upset its design. */
function looksLikeButton(link: Link): boolean {
  const { paddingLeft, backgroundColor, borderLeftWidth } = windowOf(link).getComputedStyle(link);
  const hasFace = backgroundColor !== 'rgba(0, 0, 0, 0)' || parseFloat(borderLeftWidth) > 0;
  return (
    BUTTON_CLASS.test(`${link.classList} ${link.getAttribute('role')}`) ||
    (hasFace && parseFloat(paddingLeft) >= 6 && !isListRow(link))
  );
}

function fileNotice(host: Host, { link, icon }: Notice): Partial<Notice> {
  const type = typeOf(link)!;
  const said = new RegExp(`(?<![a-z])${type}(?![a-z])`, 'i');
  // Editors often write "(PDF, 2 MB)" after the link.
  const remark = /^\s*[([][^)\]]*/.exec(link.nextSibling?.textContent ?? '')?.[0];
  const purpose = { words: host.message('fileLink', link, { type }), said };
  if (said.test(`${link.textContent} ${remark ?? ''}`)) return { purpose };
  // The label takes the place of the off-site icon, so it has an arrow of its own.
  return { purpose, icon: 'file', label: icon ? `${type} ↗\ufe0e` : type };
}

export function start(host: Host, { scope, signal }: Inputs): LinkMarks {
  signal.addEventListener('abort', adoptStyles(rootOf(scope), markStyles));
  return {
    kindOf,
    addTo(notice, kind) {
      const { link } = notice;
      const marked =
        kind === 'files'
          ? fileNotice(host, notice)
          : { icon: kind, purpose: { words: host.message(`${kind}Link`, link), said: SAYS[kind] } };
      return { ...notice, ...(looksLikeButton(link) ? { purpose: marked.purpose } : marked) };
    },
  };
}
