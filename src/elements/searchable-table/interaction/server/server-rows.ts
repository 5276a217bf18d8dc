import { mark } from '../../../../base/element/marks.js';
import { warn } from '../../../../base/element/warn.js';
import { columnsOf, type NamedColumn } from '../../../../table/header/column-names.js';
import { statedOrder } from '../../../../table/header/stated-order.js';
import type { RowModel, RowServer } from '../../../../table/rows/row-model.js';
import type { SortKey } from '../../../../table/structure/order.js';
import { adoptStyles } from '../../../../toolkit/nodes/adopt-styles.js';
import { css } from '../../../../toolkit/nodes/css.js';
import { rootOf, windowOf } from '../../../../toolkit/nodes/tree.js';
import type { Host, RowCounts } from '../../host.js';
import { pageSizeOf } from '../page-sizes.js';
import { namedTerms } from '../reporter.js';
import { FIRST_VIEW, isEmpty, type View } from '../state.js';
import { fetchRows } from './fetched-rows.js';
import { RowInput } from './row-input.js';
import { ServedLink } from './served-link.js';
import { countIn, countsOn, type Answer, type Request } from './source.js';

/** Longer than the gap between two keys. */
const TYPING_PAUSE_MS = 350;
const RECORD = 'data-ue-served';
/** What the rows were last fetched for, for whoever next enhances a snapshot of the table. */
const FETCHED_FOR = 'data-ue-fetched';

// Most answers come too soon for the rows to fade.
const styles = css`
  [data-ue-served][aria-busy] > :is(tbody, tfoot) {
    opacity: 0.5;
    transition: opacity 0s 0.5s;
  }
`;

/** What the search does for its server. */
export interface ServerClient {
  /** The state of the request has changed. */
  changed(): void;
  /** Runs `change`, which brings new rows, and draws the result. It says whether the focus is still anywhere. */
  answered(change: () => boolean): void;
  /** The view that was wanted can't be had, and this one is to be. */
  revert(view: View): void;
}

/** The rows on show, and what the server said of them. */
export interface Shown extends RowCounts {
  request: Request;
  /** The order that they are in, which for an empty one is the server's own. */
  order: SortKey[];
}

/** Keeps a table's rows those that the server gives for the view and the order that are wanted. */
export class ServerRows implements RowServer {
  readonly link: ServedLink;
  shown: Shown;
  status: 'settled' | 'busy' | 'failed' = 'settled';
  readonly #host: Host;
  readonly #model: RowModel;
  readonly #client: ServerClient;
  readonly #input: RowInput;
  readonly #abortController = new AbortController();
  #wanted: Request;
  #order: SortKey[];
  /** Set while the rows on show are not known to be any request's. */
  #isStale: boolean;
  #hasStarted = false;
  /** The rows' text as the last answer left it. */
  #answeredText?: string;
  #pending?: { timer: number; abortController: AbortController };
  #waiting: ((isShown: boolean) => void)[] = [];

  constructor(host: Host, model: RowModel, client: ServerClient) {
    const { table, header } = model;
    const { signal } = this.#abortController;
    this.#host = host;
    this.#model = model;
    this.#client = client;
    this.#input = new RowInput(table, signal, () => this.#entered());
    this.link = new ServedLink(host, table, () => this.#columns);
    signal.addEventListener('abort', adoptStyles(rootOf(table), styles));

    const counts = countsOn(table);
    const linked = (this.#wanted = this.link.read());
    const fetchedFor = table.getAttribute(FETCHED_FOR);
    // Where another address or a script gives the rows, the page may be the same for every link.
    const showsLink = !host.loadRows && (this.link.asksOwnPage || counts.count! < counts.total!);
    const drawnFor = showsLink ? linked : { view: FIRST_VIEW, order: [] };
    const request =
      fetchedFor === null ? drawnFor : this.link.parse([...new URLSearchParams(fetchedFor)]);
    this.shown = {
      ...counts,
      request,
      order: request.order[0] ? request.order : statedOrder(header),
    };
    const isInDoubt = showsLink && fetchedFor === null && !this.link.isPlain;
    this.#isStale = isInDoubt || (!!host.loadRows && counts.count === undefined);
    this.#order = model.chosenOrder ?? linked.order;
    model.useServer(this);
  }

  /** The view that the page's address asks for. */
  get linkedView(): View {
    return this.link.read().view;
  }

  get order(): SortKey[] {
    return this.status !== 'failed' && this.#order[0] ? this.#order : this.shown.order;
  }

  /** The page that is on its way, or else the one on show. */
  get page(): number {
    return (this.status === 'busy' ? this.#wanted : this.shown.request).view.page;
  }

  /** Resolves when the rows are in that order, or to false if they won't be. */
  async sort(order: SortKey[]): Promise<boolean> {
    this.#order = order;
    this.#client.changed();
    this.retry();
    return (await this.settled()) && this.#order === order;
  }

  /** Resolves when no request is under way, to whether the last one's rows are on show. */
  async settled(): Promise<boolean> {
    if (this.status !== 'busy') return this.status === 'settled';
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  /** Call with every view that is drawn. One that the rows don't show is asked for, and replaces any earlier request. */
  want(view: View, isTyping: boolean): void {
    const request = { view, order: this.#order };
    const isNew = !this.#hasStarted || this.link.keyOf(request) !== this.link.keyOf(this.#wanted);
    const waits = isTyping && view.page === 1 && request.order === this.#wanted.order;
    this.#wanted = request;
    if (!this.#hasStarted) queueMicrotask(() => this.#leaveEmptyPage());
    this.#hasStarted = true;
    if (!isNew) return;
    const isOnShow =
      !this.#isStale && this.link.keyOf(request) === this.link.keyOf(this.shown.request);
    if (isOnShow) this.#setStatus('settled');
    else this.#schedule(waits ? TYPING_PAUSE_MS : 0);
  }

  /** Asks again after a failure. */
  retry(): void {
    if (this.status !== 'failed') return;
    this.#schedule(0);
    this.#client.changed();
  }

  stop(): void {
    this.#setStatus('failed');
    this.#abortController.abort();
    mark(this.#model.table, RECORD);
    this.#model.useServer();
  }

  get #columns(): NamedColumn[] {
    return columnsOf(this.#model.header!);
  }

  /** Ends any request that is under way. */
  #setStatus(status: ServerRows['status']): void {
    clearTimeout(this.#pending?.timer);
    this.#pending?.abortController.abort();
    this.#pending = undefined;
    this.status = status;
    mark(this.#model.table, RECORD, { 'aria-busy': status === 'busy' && 'true' });
    if (status === 'busy') return;
    for (const resolve of this.#waiting.splice(0)) resolve(status === 'settled');
  }

  /** Even with no wait, what changes in one task makes one request. */
  #schedule(wait: number): void {
    this.#setStatus('busy');
    const abortController = new AbortController();
    const timer = setTimeout(() => this.#send(abortController.signal), wait);
    this.#pending = { timer, abortController };
  }

  async #send(signal: AbortSignal): Promise<void> {
    const request = this.#wanted;
    if (!this.#mayReplaceRows()) return;
    const restoreFocus = this.#input.noteFocus();
    let answer: Answer;
    try {
      answer = await this.#ask(request, signal);
    } catch (error) {
      if (!signal.aborted) this.#fail(error);
      return;
    }
    if (signal.aborted) return answer.show ? undefined : this.#checkLateRows();
    // The visitor may have typed in the old rows meanwhile.
    if (answer.show && !this.#mayReplaceRows()) return;
    this.#client.answered(() => {
      const restore = answer.show ? this.#input.noteFocus() : restoreFocus;
      this.#take(request, answer);
      return restore();
    });
    this.#answeredText = this.#rowsText;
    this.#model.announceServed(request.order);
    this.#leaveEmptyPage();
  }

  /** A link may name a page past the last. */
  #leaveEmptyPage(): void {
    const { count, request } = this.shown;
    const last = Math.max(1, Math.ceil(count! / pageSizeOf(this.#host, request.view)));
    const hasPages = pageSizeOf(this.#host, request.view) < Infinity;
    const isPast = this.status === 'settled' && hasPages && request.view.page > last;
    if (isPast) this.#client.revert({ ...request.view, page: last });
  }

  #take(request: Request, { count, total, stated = [], show }: Answer): void {
    const { table } = this.#model;
    // Its signal must not fire now that it has been answered.
    this.#pending = undefined;
    this.#isStale = false;
    const order = request.order[0] ? request.order : stated;
    total ??= isEmpty(request.view) ? count : this.shown.total;
    this.shown = { request, order, count, total };
    table.setAttribute(FETCHED_FOR, this.link.keyOf(request));
    show?.();
    this.#input.replaced();
    this.#setStatus('settled');
  }

  async #ask(request: Request, signal: AbortSignal): Promise<Answer> {
    const { table } = this.#model;
    const { loadRows } = this.#host;
    if (!loadRows)
      return fetchRows(this.link.addressOf(request), table, () => this.#model.header!, signal);
    const view = this.link.sent(request.view);
    const columns = this.#columns;
    const order = request.order.map((key) => ({ ...key, header: columns[key.column].cell! }));
    const paging = { page: view.page, pageSize: pageSizeOf(this.#host, view) };
    const counts = await loadRows(
      { ...namedTerms(view, columns), order, ...paging, table },
      signal,
    );
    return { count: countIn(counts?.count), total: countIn(counts?.total) };
  }

  /** A script that ignores its signal draws an old answer over a newer one. The right rows are then asked for again. */
  #checkLateRows(): void {
    const isAtRest = this.status !== 'busy' && !this.#abortController.signal.aborted;
    if (!isAtRest || this.#rowsText === this.#answeredText) return;
    this.#schedule(0);
    this.#client.changed();
  }

  get #rowsText(): string {
    return [...this.#model.table.tBodies].map(({ textContent }) => textContent).join();
  }

  #fail(error: unknown): void {
    const { table } = this.#model;
    const cause = (error as Error | undefined)?.message ?? `${error}`;
    const message = this.#host.loadRows
      ? `loadRows failed, so the rows stay as they are: ${cause}`
      : `The server's answer can't be used, since ${cause}. The rows stay as they are.`;
    warn(this.#host, message, table);
    this.#setStatus('failed');
    this.#client.changed();
    this.#model.announceServed();
  }

  /** `loadRows` draws whenever it is ready, so there is no later moment to ask. */
  #entered(): void {
    if (this.#host.loadRows) setTimeout(() => this.status === 'busy' && this.#mayReplaceRows());
  }

  /** Asks the visitor, if they would lose anything. After a no, the view and the order are those of the rows again. */
  #mayReplaceRows(): boolean {
    const { table } = this.#model;
    if (!this.#input.wouldBeLost) return true;
    if (windowOf(table).confirm(this.#host.message('discard', table))) {
      this.#input.forget();
      return true;
    }
    this.#order = this.shown.request.order;
    this.#isStale = false;
    this.#wanted = this.shown.request;
    for (const resolve of this.#waiting.splice(0)) resolve(false);
    this.#setStatus('settled');
    this.#client.revert(this.shown.request.view);
    this.#model.announceServed();
    return false;
  }
}
