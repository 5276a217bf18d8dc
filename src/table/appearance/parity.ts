// A theme's `tr:nth-child(odd)` counts hidden rows too. Where that puts a row out of step, it is given the other stripe.
import { digest } from '../../toolkit/digest.js';
import { adoptStyles } from '../../toolkit/nodes/adopt-styles.js';
import { rootOf, setAttribute, windowOf } from '../../toolkit/nodes/tree.js';
import { bodiesOf, rowsOf, type Row } from '../cells/parts.js';

const STRIPE = 'data-ue-stripe';
const PROPERTIES = ['background-color', 'background-image', 'box-shadow'];

/** The declarations of a row, and of its cells. */
type Stripe = [row: string, cell: string];

function stripeOf(row: Row): Stripe {
  const declare = (element: Element): string => {
    const style = windowOf(row).getComputedStyle(element);
    return PROPERTIES.map((name) => `${name}:${style.getPropertyValue(name)}!important`).join(';');
  };
  return [declare(row), declare(row.lastElementChild ?? row)];
}

/** The stripes of the even and the odd places in a section, if four like rows alternate, and those rows' class. */
function findStripes(rows: Row[]): { styles: Stripe[]; className: string } | undefined {
  for (let y = 0; y + 4 <= Math.min(rows.length, 24); y += 2) {
    const four = rows.slice(y, y + 4);
    const { className } = four[0];
    if (four.some((row) => row.className !== className || row.matches(':hover'))) continue;
    const [a, b, c, d] = four.map(stripeOf);
    if (`${a}` === `${c}` && `${b}` === `${d}`)
      return `${a}` === `${b}` ? undefined : { styles: [a, b], className };
  }
}

function rulesFor(styles: Stripe[], name: string): string {
  const rules = styles.map(([row, cell], parity) => {
    const selector = `[${STRIPE}="${name}-${parity}"]:not(:hover)`;
    const isOnCells = styles[0][1] !== styles[1][1];
    return `${selector}{${row}}${isOnCells ? `${selector}>:not([bgcolor],[style*=background]){${cell}}` : ''}`;
  });
  return `@media screen{${rules.join('')}}`;
}

/** A theme's stripes, and our rules for them. */
interface Theme {
  name: string;
  className: string;
  withdraw(): void;
}

export class Parity {
  readonly #table: HTMLTableElement;
  #marked: Set<Element>;
  /** Null if the theme has no stripes. */
  #theme?: Theme | null;

  constructor(table: HTMLTableElement) {
    this.#table = table;
    // The table may be a snapshot of one that we had marked.
    this.#marked = new Set(table.querySelectorAll(`:scope>*>[${STRIPE}]`));
  }

  /** Makes the next `update` look at the theme again. */
  forgetTheme(): void {
    this.#theme?.withdraw();
    this.#theme = undefined;
  }

  update(hidden?: Map<Element, unknown>): void {
    const marked = new Set<Element>();
    if (hidden?.size && this.#theme === undefined) this.#theme = this.#readTheme();
    for (const section of hidden?.size && this.#theme ? bodiesOf(this.#table) : []) {
      let skipped = 0;
      rowsOf(section).forEach((row, y) => {
        if (hidden!.has(row)) skipped++;
        else if (skipped % 2 === 1 && this.#isStriped(row)) {
          setAttribute(row, STRIPE, `${this.#theme!.name}-${(y - skipped) % 2}`);
          marked.add(row);
        }
      });
    }
    for (const row of this.#marked) if (!marked.has(row)) row.removeAttribute(STRIPE);
    this.#marked = marked;
    if (!hidden?.size) this.forgetTheme();
  }

  /** A row with a class or a colour of its own keeps that. */
  #isStriped(row: Row): boolean {
    return (
      this.#theme?.className === row.className && !row.matches('[bgcolor],[style*=background]')
    );
  }

  #readTheme(): Theme | null {
    const stripes = bodiesOf(this.#table)
      .slice(0, 5)
      .map((section) => findStripes(rowsOf(section, 24)))
      .find(Boolean);
    if (!stripes) return null;
    const name = digest(`${stripes.styles}`);
    return {
      name,
      className: stripes.className,
      withdraw: adoptStyles(rootOf(this.#table), rulesFor(stripes.styles, name)),
    };
  }
}
