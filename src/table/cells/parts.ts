export type Section = HTMLTableSectionElement | HTMLTableElement;
export type Row = HTMLTableRowElement;
export type Cell = HTMLTableCellElement;

// Walking siblings is several times quicker than making a live collection for each of many rows.
function childrenNamed<Child extends Element>(
  parent: Element,
  first: string,
  second = first,
  most = Infinity,
): Child[] {
  const children = [];
  for (
    let child = parent.firstElementChild;
    child && children.length < most;
    child = child.nextElementSibling
  ) {
    const name = child.localName;
    if (name === first || name === second) children.push(child as Child);
  }
  return children;
}

export const rowsOf = (section: Section, most?: number): Row[] =>
  childrenNamed(section, 'tr', 'tr', most);
export const cellsOf = (row: Row): Cell[] => childrenNamed(row, 'td', 'th');
export const cellAt = (row: Row, index: number): Cell | undefined => {
  for (let child = row.firstElementChild; child; child = child.nextElementSibling) {
    const name = child.localName;
    if (name !== 'td' && name !== 'th') continue;
    if (index === 0) return child as Cell;
    index--;
  }
};

/** The sections that hold data. Rows that a script appended to the table itself are one more. */
export const bodiesOf = (table: HTMLTableElement): Section[] => [
  ...table.tBodies,
  ...(rowsOf(table)[0] ? [table] : []),
];

/** Hidden by its own markup. Asking the style sheets instead would force a recalculation. */
export const isHidden = (element: Element): boolean =>
  element.hasAttribute('hidden') ||
  (element.hasAttribute('style') && (element as HTMLElement).style?.display === 'none');

export const isRow = (node: Node): node is Row => (node as Element).localName === 'tr';

export const isTh = (cell: Cell): boolean => cell.localName === 'th';

/** Whether the markup makes all of a cell's text bold. */
export function isBold(cell: Cell): boolean {
  const BOLD = 'b,strong,[style*=bold i],[style*="weight:700"],[style*="weight: 700"]';
  const length = (node: Node): number => node.textContent!.replace(/\s/g, '').length;
  if (isTh(cell) || cell.matches(BOLD) || cell.parentElement!.matches(BOLD)) return true;
  return (
    [...cell.querySelectorAll(BOLD)].reduce((sum, node) => sum + length(node), 0) >= length(cell)
  );
}

/** Whether laying the table out again would hold up the page noticeably. */
export const isBig = (table: HTMLTableElement): boolean => !!table.rows[1000];
