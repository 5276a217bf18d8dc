import { provide } from '../language/provide.js';

// Swedish, model-translated.
export default provide('sv', {
  sortBy: 'Sortera efter {column}',
  column: 'Kolumn {number}',
  ascending: 'Sorterat efter {column}, stigande',
  descending: 'Sorterat efter {column}, fallande',
  thenAscending: 'sedan efter {column}, stigande',
  thenDescending: 'sedan efter {column}, fallande',
  unsorted: 'Ursprunglig ordning återställd',
  newWindow: 'öppnas i ett nytt fönster',
  newTab: 'öppnas i en ny flik',
  close: 'Stäng',
  loading: 'Läser in…',
  openPage: 'Öppna i en ny flik',
  imageFailed: 'Bilden kunde inte läsas in.',
  note: 'Not {number}',
  goToNote: 'Gå till noten',
  goTo: 'Gå till {name}',
});
