// Infinity stands for all rows on one page.
import { amount } from '../../../base/element/attributes.js';
import { warn } from '../../../base/element/warn.js';
import type { Host } from '../host.js';
import type { View } from './state.js';

function listedSizes(host: Host): number[] {
  return (`${host.pageSizes ?? ''}`.match(/[^\s,]+/g) ?? []).flatMap((entry) => {
    if (/^all$/i.test(entry)) return Infinity;
    if (/^[1-9]\d{0,8}$/.test(entry)) return Number(entry);
    warn(
      host,
      `page-sizes holds "${entry}", which is not a size. Write it like page-sizes="10, 25, all".`,
    );
    return [];
  });
}

/** The size that a table starts with. */
export const firstPageSize = (host: Host): number =>
  Math.floor(amount(host, 'page-size', host.pageSize) ?? listedSizes(host)[0] ?? 0) || Infinity;

/** What the menu offers, the smallest first. It is empty where there is no menu. */
export function pageSizesOf(host: Host): number[] {
  const listed = listedSizes(host);
  return listed[0] ? [...new Set([...listed, firstPageSize(host)])].sort((a, b) => a - b) : [];
}

/** The visitor's size counts for as long as the menu offers it. */
export const pageSizeOf = (host: Host, { pageSize }: View): number =>
  pageSize && pageSizesOf(host).includes(pageSize) ? pageSize : firstPageSize(host);
