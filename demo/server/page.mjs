// The page for a view. A visitor and <searchable-table remote> get the same one.
import { addressOf, COLUMNS, PAGE_SIZES, writeOrder, writeRange } from './view.mjs';

class Markup extends String {}

function escape(value) {
  if (Array.isArray(value)) return value.map(escape).join('');
  if (value instanceof Markup) return value;
  return `${value}`.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** Escapes every value that is put into it, except what it has made itself. */
const html = (strings, ...values) =>
  new Markup(String.raw({ raw: strings }, ...values.map(escape)));

export const figure = new Intl.NumberFormat('en-GB').format;

function headerCell(header, [key], values) {
  const direction = key?.isDescending ? 'descending' : 'ascending';
  const sort = key?.header === header ? html`aria-sort="${direction}"` : '';
  const choices = values ? html`data-values="${JSON.stringify(values)}"` : '';
  return html`<th scope="col" ${sort} ${choices}>${header}</th>`;
}

const row = ({ id, recipient, ward, awarded, amount }) =>
  html`<tr>
    <td>${id}</td>
    <td>${recipient}</td>
    <td>${ward}</td>
    <td>${awarded}</td>
    <td>£${figure(amount)}</td>
  </tr>`;

const field = (label, name, value, hint = '') =>
  html`<label>
    ${label} <input name="grants.${name}" value="${value}" placeholder="${hint}" />
  </label>`;

const option = (value, isChosen) => html`<option ${isChosen ? 'selected' : ''}>${value}</option>`;

const form = (view, wards) =>
  html`<form>
    ${field('Search', 'search', view.search)}
    <label>
      Ward
      <select name="grants.Ward" ${view.wards.length > 1 ? 'multiple' : ''}>
        <option value="">All</option>
        ${wards.map((ward) => option(ward, view.wards.includes(ward)))}
      </select>
    </label>
    ${field('Awarded', 'Awarded', writeRange(view.awarded), '2020-01-01..2020-12-31')}
    ${field('Amount', 'Amount', writeRange(view.amount), '1000..5000')}
    <input type="hidden" name="grants.sort" value="${writeOrder(view.order)}" />
    <input type="hidden" name="grants.page-size" value="${view.pageSize}" />
    <button>Search</button>
  </form>`;

function sortLink(view, header) {
  const [key] = view.order;
  const order = [{ header, isDescending: key?.header === header && !key.isDescending }];
  return html`<a href="${addressOf({ ...view, order, page: 1 })}">${header}</a> `;
}

function pager(view, { count, page, pageCount }) {
  const link = (to, rel, text) =>
    html`<a rel="${rel}" href="${addressOf({ ...view, page: to })}">${text}</a>`;
  return html`<nav aria-label="Pages">
    ${page > 1 ? link(page - 1, 'prev', 'Previous') : ''}
    <span>Page ${figure(page)} of ${figure(pageCount)}. Matches: ${figure(count)}.</span>
    ${page < pageCount ? link(page + 1, 'next', 'Next') : ''}
  </nav>`;
}

export function drawPage(view, found, { total, values }) {
  const headers = Object.keys(COLUMNS);
  return html`<!doctype html>
    <html lang="en-GB">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Grants</title>
        <link rel="icon" href="data:," />
        <style>
          body {
            max-width: 60rem;
            margin: auto;
            padding: 1rem;
            font-family: system-ui;
          }
          table {
            width: 100%;
          }
          th {
            text-align: start;
          }
          tr > :last-child {
            text-align: end;
          }
        </style>
        <script src="/unobtrusive/auto.js" defer></script>
      </head>
      <body>
        <h1>${figure(total)} made-up grants</h1>
        <noscript>
          ${form(view, values.Ward)}
          <p>Sort by: ${headers.map((header) => sortLink(view, header))}</p>
        </noscript>
        <searchable-table
          remote
          page-size="${PAGE_SIZES[0]}"
          page-sizes="${PAGE_SIZES.join(', ')}"
          filters="Ward"
          ranges="Awarded, Amount"
          remember="url"
        >
          <sortable-table>
            <table id="grants" data-count="${found.count}" data-total="${total}">
              <thead>
                <tr>
                  ${headers.map((header) => headerCell(header, view.order, values[header]))}
                </tr>
              </thead>
              <tbody>
                ${found.rows.map(row)}
              </tbody>
              <tfoot>
                <tr>
                  <th scope="row" colspan="4">Total of all matches</th>
                  <td>£${figure(found.sum)}</td>
                </tr>
              </tfoot>
            </table>
          </sortable-table>
        </searchable-table>
        <noscript>${pager(view, found)}</noscript>
      </body>
    </html>`.toString();
}
