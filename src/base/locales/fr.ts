import { provide } from '../language/provide.js';

// French, model-translated.
export default provide('fr', {
  sortBy: 'Trier par {column}',
  column: 'Colonne {number}',
  ascending: 'Trié par {column}, ordre croissant',
  descending: 'Trié par {column}, ordre décroissant',
  thenAscending: 'puis par {column}, ordre croissant',
  thenDescending: 'puis par {column}, ordre décroissant',
  unsorted: 'Ordre initial rétabli',
  newWindow: 's’ouvre dans une nouvelle fenêtre',
  newTab: 's’ouvre dans un nouvel onglet',
  close: 'Fermer',
  loading: 'Chargement…',
  openPage: 'Ouvrir dans un nouvel onglet',
  imageFailed: 'L’image n’a pas pu être chargée.',
  note: 'Note {number}',
  goToNote: 'Aller à la note',
  goTo: 'Aller à {name}',
});
