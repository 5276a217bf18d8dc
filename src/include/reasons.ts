// Why a table got no cards, or a picture no viewer, in the words that `data-debug` prints.
import { OPENS } from '../base/element/added.js';
import type { Picture } from '../base/pictures/sources.js';
import { objectionTo, type Objection } from '../elements/picture-viewer/verdict.js';

const OBJECTIONS: Record<Objection, string> = {
  editable: 'It is in an editable region.',
  popup: 'Its link opens a popup.',
  hidden: 'It is not on show now. It is judged again when it is.',
  'switched-off': 'It has data-zoom="false", or something around it has.',
  'other-script': 'Another lightbox or script seems to have it. data-zoom overrules that.',
  decoration: 'It is marked as decoration. data-zoom overrules that.',
  link: 'Its link is a download, or leads to something other than an image file. A film takes data-videos.',
  control: 'It is part of a button or another control.',
  teaser:
    'It is taken for the picture of a card that leads to another page. data-zoom overrules that.',
  icon: 'It is taken for an icon, a logo, a formula or an avatar. data-zoom overrules that.',
  'full-size': 'Its file is not clearly larger than it is drawn. data-zoom overrules that.',
};

export function whyOpens(picture: Picture, isInScope: boolean): string {
  if (!isInScope) return 'does not open (out-of-scope). It is outside data-scope.';
  // The viewer may know more, as of a film.
  const objection = picture.hasAttribute(OPENS) ? undefined : objectionTo(picture);
  const hasFailed = 'naturalWidth' in picture && picture.complete && picture.naturalWidth === 0;
  if (objection && hasFailed) return 'does not open (failed). Its file did not load.';
  return objection ? `does not open (${objection}). ${OBJECTIONS[objection]}` : 'opens.';
}

/** This goes by what has been done to the table, so that it needs none of the element's code. */
export function whyFitted(table: HTMLTableElement, script: HTMLElement): string {
  const layout = table.dataset.ueLayout;
  if (layout === 'cards') return 'It shows as cards.';
  if (table.matches('[data-responsive=false i]'))
    return 'It gets no cards or scrolling, since it has data-responsive="false".';
  if (!table.getClientRects()[0]) return 'It gets no cards or scrolling while it is hidden.';
  if (!layout) return 'It needs no cards or scrolling at this width.';
  if (script.dataset.layout !== 'cards') return 'It scrolls. Cards take data-layout="cards".';
  const cells = [
    ...table.querySelectorAll<HTMLTableCellElement>(':scope>:not(thead)>tr>:is(td,th)'),
  ];
  const spansRows = cells.some(({ rowSpan, dataset }) => rowSpan !== 1 || 'ueSplit' in dataset);
  return spansRows
    ? 'It scrolls, and gets no cards, since a cell spans rows.'
    : 'It scrolls, and gets no cards, since it has no header row or was not taken for data. With a header, data-sortable overrules that.';
}
