import { warn } from '../../../../base/element/warn.js';
import { signatureOf } from '../../../../table/header/header.js';
import { storeOf } from '../../../../table/rows/storage.js';
import { TableMemory, type Kept } from '../../../../table/rows/table-memory.js';
import { navigationOf, windowOf } from '../../../../toolkit/nodes/tree.js';
import type { Host } from '../../host.js';
import type { Contents } from '../contents.js';
import type { Matching } from '../matching.js';
import { FIRST_VIEW, MAX_QUERY_LENGTH, type View } from '../state.js';
import {
  filterReaderFor,
  parametersOf,
  parseLinkedView,
  type FilterReader,
} from './linked-view.js';
import { formatView, parseView } from './stored-view.js';

/** Servers refuse a request with a much longer address or cookie. */
const MAX_SENT_LENGTH = 3000;
const TYPING_PAUSE_MS = 700;
const NOTHING_KEPT: Kept = { parameters: [] };

const isSendable = (text: string): boolean =>
  `${new URLSearchParams({ text })}`.length <= MAX_SENT_LENGTH;

/** Whether the visitor has come by a link, rather than by a reload or by Back. */
function isFreshVisit(doc: Document): boolean {
  const visit = navigationOf(doc);
  return !visit || visit.type === 'navigate';
}

/** Decides which view a table opens with, from its memory and the query that `query-param` names, and which views are kept. */
export class RememberedView {
  readonly #host: Host;
  readonly #table: HTMLTableElement;
  readonly #memory: TableMemory;
  /** The view that was last recalled or remembered. It is not written again. */
  #known = formatView(FIRST_VIEW, '');

  /** `navigated` is called when the address has come to name another view. */
  constructor(host: Host, table: HTMLTableElement, signal: AbortSignal, navigated: () => void) {
    this.#host = host;
    this.#table = table;
    this.#memory = new TableMemory(table, 'search');
    this.#memory.watch(signal, () => this.isInAddress && navigated());
  }

  get isInAddress(): boolean {
    return storeOf(this.#host) === 'url';
  }

  /** Whether the address's `#row` outranks what was recalled. A search that was made after following it does not yield. */
  get yieldsToFragment(): boolean {
    return isFreshVisit(this.#table.ownerDocument) && !this.isInAddress;
  }

  /** The view that the visitor left, or that a link asks for. */
  recall(contents: Contents, matching: Matching, readFilter?: FilterReader): View | undefined {
    const store = storeOf(this.#host);
    const { header } = contents.structure.body;
    const query = this.#linkedQuery;
    const { parameters, entry } = store ? this.#memory.read(store, header) : NOTHING_KEPT;
    const report = (mistake: string): void =>
      warn(this.#host, `In the address, ${mistake}.`, this.#table);
    let view = parameters[0]
      ? parseLinkedView(
          parameters,
          contents.columns,
          readFilter ?? filterReaderFor(matching.indexOf(contents), report),
          report,
        )
      : parseView(entry, signatureOf(header), header.width);
    if (store === 'url') {
      const hasOwnQuery = parameters[0] ? parameters.some(([name]) => name === 'search') : !!view;
      if (query && !hasOwnQuery) view = { ...FIRST_VIEW, ...view, query };
    } else if (query && (!view || isFreshVisit(this.#table.ownerDocument))) {
      // On a reload, what was stored is the link's query or a later one.
      return { ...view, ...FIRST_VIEW, query };
    }
    this.#known = formatView(view ?? FIRST_VIEW, '');
    return view;
  }

  /** While the visitor `isTyping`, the address waits for a pause, since analytics count each change as a page view. */
  remember(view: View, { structure, columns }: Contents, isTyping: boolean): void {
    const store = storeOf(this.#host);
    if (!store || formatView(view, '') === this.#known) return;
    this.#known = formatView(view, '');
    const { header } = structure.body;
    // An empty search is kept only to outvote a link's query.
    const mustBeSaid = !!this.#linkedQuery;
    const parameters = parametersOf(view, columns, mustBeSaid);
    const entry = formatView(view, signatureOf(header));
    const sent = store === 'url' ? parameters.flat().join('') : store === 'cookie' ? entry : '';
    const kept = parameters.length > 0 && isSendable(sent) ? { parameters, entry } : undefined;
    this.#memory.write(store, header, kept, isTyping ? TYPING_PAUSE_MS : undefined);
  }

  get #linkedQuery(): string | undefined {
    const { queryParam } = this.#host;
    const parameters = new URLSearchParams(windowOf(this.#table).location.search);
    return queryParam ? parameters.get(queryParam)?.slice(0, MAX_QUERY_LENGTH) : undefined;
  }
}
