// The one list of elements. The include, the translations and the build all read it.
import { DEFAULT_MIN_ROWS } from '../table/verdict/min-rows.js';

export interface ElementEntry {
  /** Also the name of its folder in `elements/`. */
  tag: string;
  /** What `data-use` calls it. */
  word?: string;
  /** Whether a scope gets it when there is no `data-use`. */
  isDefault?: boolean;
  /** Set if it reshapes the page as it starts, so that its code is fetched without delay. */
  changesLayout?: boolean;
  /** Class-based markup that asks for it, with the attributes that each kind implies. An earlier one wins a target. */
  markup?: Record<string, Record<string, string>>;

  /** Matches what it might work on. The element itself has the last word. */
  work: string;
  /** Narrows those matches. `settings` are the include's. */
  isLikely?(match: HTMLAnchorElement & HTMLTableElement, settings: DOMStringMap): unknown;
}

export const ELEMENTS: ElementEntry[] = [
  {
    tag: 'sortable-table',
    word: 'sort',
    isDefault: true,
    work: 'table',
    markup: {
      'table.sortableTable': { 'first-direction': 'descending' },
      'table.sortable,table.tablesorter,table[data-sortable]': {},
    },
  },
  {
    tag: 'has-tooltip',
    word: 'tooltips',
    isDefault: true,
    work: '[title],[data-tooltip],svg title',
    markup: { '.hastooltip[title]': { placement: 'cursor' } },
  },
  { tag: 'safe-popup', work: 'a', markup: { 'a.popup[href]': {} } },
  {
    tag: 'offsite-links',
    word: 'links',
    isDefault: true,
    work: 'a,area',
    isLikely: (link, settings) => 'mark' in settings || (link.host && link.host !== location.host),
    markup: { 'a[rel~="external" i]': {} },
  },
  {
    tag: 'searchable-table',
    word: 'search',
    changesLayout: true,
    work: 'table',
    isLikely: (table, { minRows = DEFAULT_MIN_ROWS }) =>
      table.rows[+minRows] || table.matches('[data-searchable]'),
  },
  { tag: 'footnote-preview', word: 'footnotes', work: 'a[href*="#"],a[data-preview]' },
  {
    tag: 'responsive-table',
    word: 'responsive',
    changesLayout: true,
    work: 'table',
  },
  { tag: 'picture-viewer', word: 'pictures', work: 'img,svg:not(a *,button *)' },
];
