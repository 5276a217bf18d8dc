import { makeGrants, pounds } from './grants-data.js';

const AMOUNT = 5;
const table = document.querySelector('#grants');
const grants = makeGrants(3000);

for (const { cells } of grants) {
  const row = table.tBodies[0].appendChild(document.createElement('tr'));
  for (const text of cells) row.insertCell().textContent = text;
  row.cells[AMOUNT].className = 'figure';
}
const total = grants.reduce((sum, { pence }) => sum + pence, 0);
table.tFoot.querySelector('.figure').textContent = pounds(total / 100);
