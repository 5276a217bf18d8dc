import type { ENGLISH } from '../../host.js';

export interface FilterView {
  column: number;
  name: string;
  chosen?: string;
  options: { value: string; count: number }[];
}

/** All that the controls show at one moment. */
export interface View {
  language: string;
  /** The table's caption, which tells its controls from another table's. */
  caption: string;
  query: string;
  /** Queries that would work on this table. */
  examples: string[];
  filters: FilterView[];
  isActive: boolean;
  count: number;
  total: number;
  shownCount: number;
  hasTotals: boolean;
  hiddenTicks: number;
  page: number;
  pageCount: number;
  /** Infinity for all rows. */
  pageSize: number;
  pageSizes: number[];
  offersDownload: boolean;
  message(key: keyof typeof ENGLISH, blanks?: Record<string, string>): string;
  format(number: number): string;
}

export interface Actions {
  /** The pointer or the focus has come to the controls. */
  approach(): void;
  type(query: string, isComposing: boolean): void;
  choose(column: number, value?: string): void;
  clear(): void;
  showTicked(): void;
  resize(pageSize: number): void;
  download(): void;
  turn(page: number): void;
}
