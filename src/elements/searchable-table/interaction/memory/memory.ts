import { warn } from '../../../../base/element/warn.js';
import type { NamedColumn } from '../../../../table/header/column-names.js';
import { signatureOf } from '../../../../table/header/header.js';
import { TableLink } from '../../../../table/rows/link.js';
import { access, storeOf, tableName } from '../../../../table/rows/storage.js';
import { navigationOf, windowOf } from '../../../../toolkit/nodes/tree.js';
import type { Host } from '../../host.js';
import type { Contents } from '../contents.js';
import type { Matching } from '../matching.js';
import { FIRST_VIEW, isEmpty, MAX_QUERY_LENGTH, type View } from '../state.js';
import { parametersOf, parseLinkedView } from './linked-view.js';
import { formatView, parseView } from './stored-view.js';

/** Servers refuse a request with a much longer address or cookie. */
const MAX_SENT_LENGTH = 3000;
const TYPING_PAUSE_MS = 700;

const isSendable = (text: string): boolean =>
  `${new URLSearchParams({ text })}`.length <= MAX_SENT_LENGTH;

/** Whether the visitor has come by a link, rather than by a reload or by Back. */
function isFreshVisit(doc: Document): boolean {
  const visit = navigationOf(doc);
  return !visit || visit.type === 'navigate';
}

/** Keeps one table's view in the place that `remember` names, and reads the query that `query-param` names. */
export class Memory {
  readonly #host: Host;
  readonly #table: HTMLTableElement;
  readonly #link: TableLink;
  /** The table's name in the address, as of the last header that was seen. */
  #name = '';
  #columns: NamedColumn[] = [];
  /** The view that was last recalled or remembered. It is not written again. */
  #known = formatView(FIRST_VIEW, '');

  /** `navigated` is called when the address has come to name another view. */
  constructor(host: Host, table: HTMLTableElement, signal: AbortSignal, navigated: () => void) {
    this.#host = host;
    this.#table = table;
    this.#link = new TableLink(table, {
      topic: 'search',
      name: () => this.#name,
      columns: () => this.#columns,
      owns: (name) => name !== 'sort',
    });
    this.#link.watch(signal, () => storeOf(host) === 'url' && navigated());
  }

  /** Whether the address's `#row` outranks what was recalled. A search that was made after following it does not yield. */
  get yieldsToFragment(): boolean {
    return isFreshVisit(this.#table.ownerDocument) && storeOf(this.#host) !== 'url';
  }

  /** The view that the visitor left, or that a link asks for. */
  recall(contents: Contents, matching: Matching): View | undefined {
    const store = storeOf(this.#host);
    const { header } = contents.structure.body;
    const signature = signatureOf(header);
    const query = this.#linkedQuery;
    let view: View | undefined;
    if (store === 'url') {
      this.#name = tableName(this.#table, signature);
      this.#columns = contents.columns;
      const { parameters, entry } = this.#link.read();
      const report = (reason: string): void =>
        warn(this.#host, `In the address, ${reason}.`, this.#table);
      view = parameters[0]
        ? parseLinkedView(parameters, matching.indexOf(contents), report)
        : parseView(entry, signature, header.width);
      const hasOwnQuery = parameters[0] ? parameters.some(([name]) => name === 'search') : !!view;
      if (query && !hasOwnQuery) view = { ...FIRST_VIEW, ...view, query };
    } else {
      view =
        store &&
        parseView(access(store, 'search', this.#table, signature), signature, header.width);
      // On a reload, what was stored is the link's query or a later one.
      if (query && (!view || isFreshVisit(this.#table.ownerDocument)))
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
    const signature = signatureOf(structure.body.header);
    // An empty search is kept only to outvote a link's query.
    const mustBeSaid = !!this.#linkedQuery;
    if (store === 'url') {
      this.#name = tableName(this.#table, signature);
      const parameters = parametersOf(view, columns, mustBeSaid);
      const sendable = isSendable(parameters.flat().join('')) ? parameters : [];
      this.#columns = columns;
      if (isTyping) this.#link.writeLater(sendable, TYPING_PAUSE_MS);
      else this.#link.write(sendable);
      return;
    }
    const text = formatView(view, signature);
    const hasChoices = !isEmpty(view) || view.page > 1 || !!(view.pageSize ?? view.hiddenColumns);
    const isKept = (hasChoices || mustBeSaid) && (store !== 'cookie' || isSendable(text));
    access(store, 'search', this.#table, signature, isKept ? text : null);
  }

  get #linkedQuery(): string | undefined {
    const { queryParam } = this.#host;
    const parameters = new URLSearchParams(windowOf(this.#table).location.search);
    return queryParam ? parameters.get(queryParam)?.slice(0, MAX_QUERY_LENGTH) : undefined;
  }
}
