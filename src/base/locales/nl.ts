import { provide } from '../language/provide.js';

// Dutch, model-translated.
export default provide('nl', {
  sortBy: 'Sorteren op {column}',
  column: 'Kolom {number}',
  ascending: 'Gesorteerd op {column}, oplopend',
  descending: 'Gesorteerd op {column}, aflopend',
  thenAscending: 'daarna op {column}, oplopend',
  thenDescending: 'daarna op {column}, aflopend',
  unsorted: 'Oorspronkelijke volgorde hersteld',
  newWindow: 'opent in een nieuw venster',
  newTab: 'opent in een nieuw tabblad',
  close: 'Sluiten',
  loading: 'Laden…',
  openPage: 'Openen in een nieuw tabblad',
  imageFailed: 'De afbeelding kon niet worden geladen.',
  note: 'Noot {number}',
  goToNote: 'Naar de noot',
  goTo: 'Naar {name}',
});
