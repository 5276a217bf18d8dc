import { provide } from '../language/provide.js';

// German, model-translated.
export default provide('de', {
  sortBy: 'Nach {column} sortieren',
  column: 'Spalte {number}',
  ascending: 'Sortiert nach {column}, aufsteigend',
  descending: 'Sortiert nach {column}, absteigend',
  thenAscending: 'dann nach {column}, aufsteigend',
  thenDescending: 'dann nach {column}, absteigend',
  unsorted: 'Ursprüngliche Reihenfolge wiederhergestellt',
  newWindow: 'öffnet in neuem Fenster',
  newTab: 'öffnet in neuem Tab',
  close: 'Schließen',
  loading: 'Wird geladen …',
  openPage: 'In neuem Tab öffnen',
  imageFailed: 'Das Bild konnte nicht geladen werden.',
  note: 'Anmerkung {number}',
  goToNote: 'Zur Anmerkung',
  goTo: 'Zu {name}',
});
