import type { PropertyDeclarations } from '@lit/reactive-element';
import { EDITABLE } from '../../base/element/added.js';
import { keyword } from '../../base/element/attributes.js';
import { LocalizedElement } from '../../base/element/localized-element.js';
import { modulesOf } from '../../base/input/late-module.js';
import { Targets } from '../../base/targets/targets.js';
import { isSingledOut } from '../../table/verdict/asked.js';
import { updateWhenParsed } from '../../table/verdict/fits.js';
import { STICKY_HEADER } from '../../table/watch/table-watch.js';
import type * as cards from './cards/index.js';
import { FittedTable } from './fitted-table.js';
import type * as stickyColumn from './sticky-column/index.js';
import { styles } from './styles.js';
import { chosenHeaders } from './table-parts.js';

const LAYOUTS = ['scroll', 'cards'] as const;

/**
 * Keeps the tables inside it from pushing the page sideways: one that doesn't fit scrolls, or becomes cards.
 *
 * @tag responsive-table
 * @cssprop --responsive-table-shadow-color - The shadow at an edge that hides more. By default, a tint of the text colour.
 * @cssprop [--responsive-table-border-color=#8888] - The border of a card, and of the line of headers.
 * @cssprop [--responsive-table-radius=8px] - Their corner radius.
 * @cssprop [--responsive-table-title-font-size=1.1em] - The size of a card's title.
 * @cssprop [--responsive-table-title-font-weight=700] - Its weight.
 * @cssprop --responsive-table-label-color - The colour of the labels in a card. By default, a little lighter than the text.
 * @cssprop [--responsive-table-label-font-size=0.78em] - Their size.
 * @cssprop [--responsive-table-header-font-size=0.9em] - The size of the headers that sort the cards.
 * @cssprop [--responsive-table-sorted-color=currentColor] - The line under the one that they are sorted by.
 */
export class ResponsiveTable extends LocalizedElement<'scrollingTable' | 'details'> {
  static override properties: PropertyDeclarations = {
    layout: {},
    stickyColumn: { attribute: 'sticky-column', type: Boolean },
  };

  /**
   * What a table does when it doesn't fit: `scroll` (default) or `cards`.
   * @attr
   */
  declare layout?: 'scroll' | 'cards' | null;
  /**
   * Keeps the first column, group headings and the labels of totals in view while a table scrolls.
   * @attr sticky-column
   */
  declare stickyColumn?: boolean;

  readonly #tables = new Map<HTMLTableElement, FittedTable>();
  readonly #modules = modulesOf<{ cards: typeof cards; stickyColumn: typeof stickyColumn }>(this);

  readonly #targets: Targets<HTMLTableElement> = new Targets<HTMLTableElement>(this, {
    tag: 'responsive-table',
    styles,
    watch: ['data-responsive'],
    // Turning a page shows other rows without resizing the table, so the attributes that hide rows are watched.
    watchWhenServing: [
      'hidden',
      'data-ue-out',
      'data-ue-off',
      'data-card',
      'data-sticky',
      STICKY_HEADER,
    ],
    selector: () => 'table',
    fits: (table) =>
      table.ownerDocument.readyState !== 'loading' &&
      !table.closest(EDITABLE) &&
      !table.matches('[data-responsive=false i]'),
    start: (_, signal) => {
      updateWhenParsed(this);
      for (const module of Object.values(this.#modules))
        module.watch(signal, () => this.requestUpdate());
    },
    serve: (tables) => tables.forEach((table) => this.#serve(table)),
    release: (table) => {
      this.#tables.get(table)?.stop();
      this.#tables.delete(table);
    },
  });

  constructor() {
    super({ scrollingTable: 'Scrollable table', details: 'Details' });
  }

  protected override willUpdate(): void {
    keyword(this, 'layout', this.layout, LAYOUTS);
  }

  #serve(table: HTMLTableElement): void {
    if (!this.#tables.has(table)) this.#tables.set(table, new FittedTable(table));
    const prefersCards = keyword(this, 'layout', this.layout, LAYOUTS) === 'cards';
    const sticksColumns = this.stickyColumn || chosenHeaders(table).length > 0;
    const { cards, stickyColumn } = this.#modules;
    // Without its option's code, a table just scrolls.
    const Cards = prefersCards ? cards.request(this)?.Cards : undefined;
    const StickyColumns = sticksColumns ? stickyColumn.request(this)?.StickyColumns : undefined;
    // Fitting it without that code would lay the table out, and move the page, twice.
    if ((prefersCards && cards.isLoading) || (sticksColumns && stickyColumn.isLoading)) return;
    this.#tables.get(table)!.update({
      host: this,
      Cards,
      StickyColumns,
      isSingledOut: isSingledOut(table, this.#targets.scope),
      name: this.message('scrollingTable', table),
      detailsText: this.message('details', table),
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'responsive-table': ResponsiveTable;
  }
}
