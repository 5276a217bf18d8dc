import { css } from '../../../toolkit/nodes/css.js';

const CARDS = "[data-ue-layout='cards']";
const BLOCK = `table[data-ue-layout], ${CARDS} > :is(caption, thead, tbody, tfoot)`;
// A cell needs no `display` of ours, since its row's makes it a block.
const FLEX = `:is(${CARDS}, ${CARDS} > *) > tr, ${CARDS} > [data-ue-line]`;

// An adopted rule outranks every cascade layer of the page's, and a new layer would come last and do the same.
// Only a rule inside the page's first layer yields to the others, such as the one with Tailwind's `hidden`.
// `:not(#_#_)` lends the weight of two ids. Rows go without, so that a search can hide one that is forced.
export const displayStyles = (firstLayer: string): string => css`
  @media screen {
    @layer ${firstLayer}.unobtrusive {
      :where(${BLOCK}):where(:not([hidden])) {
        display: block;
      }
      :where(${FLEX}):where(:not([hidden])) {
        display: flex;
      }
    }

    table[data-ue-layout][data-ue-forced]:not(#_#_),
    :where(${BLOCK}):where([data-ue-forced]) {
      display: block !important;
    }
    :where(${FLEX}):where([data-ue-forced]) {
      display: flex !important;
    }
  }
`;
