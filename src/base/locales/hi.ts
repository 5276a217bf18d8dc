import { provide } from '../language/provide.js';

// Hindi, model-translated.
export default provide('hi', {
  sortBy: '{column} के अनुसार क्रमबद्ध करें',
  column: 'कॉलम {number}',
  ascending: '{column} के अनुसार आरोही क्रम में',
  descending: '{column} के अनुसार अवरोही क्रम में',
  thenAscending: 'फिर {column} के अनुसार आरोही क्रम में',
  thenDescending: 'फिर {column} के अनुसार अवरोही क्रम में',
  unsorted: 'मूल क्रम बहाल किया गया',
  newWindow: 'नई विंडो में खुलता है',
  newTab: 'नए टैब में खुलता है',
  close: 'बंद करें',
  loading: 'लोड हो रहा है…',
  openPage: 'नए टैब में खोलें',
  imageFailed: 'चित्र लोड नहीं हो सका।',
  note: 'टिप्पणी {number}',
  goToNote: 'टिप्पणी पर जाएँ',
  goTo: '{name} पर जाएँ',
});
