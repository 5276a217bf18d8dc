import { provide } from '../language/provide.js';

// Polish, model-translated.
export default provide('pl', {
  sortBy: 'Sortuj według: {column}',
  column: 'Kolumna {number}',
  ascending: 'Posortowano według: {column}, rosnąco',
  descending: 'Posortowano według: {column}, malejąco',
  thenAscending: 'następnie według: {column}, rosnąco',
  thenDescending: 'następnie według: {column}, malejąco',
  unsorted: 'Przywrócono pierwotną kolejność',
  newWindow: 'otwiera się w nowym oknie',
  newTab: 'otwiera się w nowej karcie',
  close: 'Zamknij',
  loading: 'Wczytywanie…',
  openPage: 'Otwórz w nowej karcie',
  imageFailed: 'Nie udało się wczytać obrazu.',
  note: 'Przypis {number}',
  goToNote: 'Przejdź do przypisu',
  goTo: 'Przejdź do: {name}',
});
