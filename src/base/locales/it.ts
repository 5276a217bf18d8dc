import { provide } from '../language/provide.js';

// Italian, model-translated.
export default provide('it', {
  sortBy: 'Ordina per {column}',
  column: 'Colonna {number}',
  ascending: 'Ordinato per {column}, crescente',
  descending: 'Ordinato per {column}, decrescente',
  thenAscending: 'poi per {column}, crescente',
  thenDescending: 'poi per {column}, decrescente',
  unsorted: 'Ordine originale ripristinato',
  newWindow: 'si apre in una nuova finestra',
  newTab: 'si apre in una nuova scheda',
  close: 'Chiudi',
  loading: 'Caricamento…',
  openPage: 'Apri in una nuova scheda',
  imageFailed: 'Impossibile caricare l’immagine.',
  note: 'Nota {number}',
  goToNote: 'Vai alla nota',
  goTo: 'Vai a {name}',
});
