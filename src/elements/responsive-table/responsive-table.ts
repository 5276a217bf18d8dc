import type { PropertyDeclarations } from '@lit/reactive-element';
import { EDITABLE } from '../../base/element/added.js';
import { keyword } from '../../base/element/attributes.js';
import { LocalizedElement } from '../../base/element/localized-element.js';
import { Targets } from '../../base/targets/targets.js';
import { isSingledOut } from '../../table/verdict/asked.js';
import { updateWhenParsed } from '../../table/verdict/fits.js';
import { FittedTable } from './fitted-table.js';
import { styles } from './styles.js';

const LAYOUTS = ['scroll', 'cards'] as const;

/**
 * Keeps the tables inside it from pushing the page sideways: one that doesn't fit scrolls, or becomes cards.
 *
 * @tag responsive-table
 * @cssprop --responsive-table-shadow-color - The shadow at an edge that hides more. By default, a tint of the text colour.
 * @cssprop [--responsive-table-border-color=#8888] - The border of a card.
 * @cssprop [--responsive-table-radius=8px] - Its corner radius.
 */
export class ResponsiveTable extends LocalizedElement<'scrollingTable'> {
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
   * Keeps the first column in view while a table scrolls.
   * @attr sticky-column
   */
  declare stickyColumn?: boolean;

  readonly #tables = new Map<HTMLTableElement, FittedTable>();

  readonly #targets: Targets<HTMLTableElement> = new Targets<HTMLTableElement>(this, {
    tag: 'responsive-table',
    styles,
    watch: ['data-responsive'],
    // Only the rows on show are measured, and another page of them may be just as high.
    watchWhenServing: ['hidden', 'data-ue-out'],
    selector: () => 'table',
    fits: (table) =>
      table.ownerDocument.readyState !== 'loading' &&
      !table.closest(EDITABLE) &&
      !table.matches('[data-responsive=false i]'),
    start: () => updateWhenParsed(this),
    serve: (tables) => tables.forEach((table) => this.#serve(table)),
    release: (table) => {
      this.#tables.get(table)?.stop();
      this.#tables.delete(table);
    },
  });

  constructor() {
    super({ scrollingTable: 'Scrollable table' });
  }

  protected override willUpdate(): void {
    keyword(this, 'layout', this.layout, LAYOUTS);
  }

  #serve(table: HTMLTableElement): void {
    if (!this.#tables.has(table)) this.#tables.set(table, new FittedTable(table));
    this.#tables.get(table)!.update({
      prefersCards: keyword(this, 'layout', this.layout, LAYOUTS) === 'cards',
      isSingledOut: isSingledOut(table, this.#targets.scope),
      sticksColumn: !!this.stickyColumn,
      name: this.message('scrollingTable', table),
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'responsive-table': ResponsiveTable;
  }
}
