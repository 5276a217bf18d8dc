import { provide } from '../language/provide.js';

// Spanish, model-translated.
export default provide('es', {
  sortBy: 'Ordenar por {column}',
  column: 'Columna {number}',
  ascending: 'Ordenado por {column}, ascendente',
  descending: 'Ordenado por {column}, descendente',
  thenAscending: 'después por {column}, ascendente',
  thenDescending: 'después por {column}, descendente',
  unsorted: 'Orden original restablecido',
  newWindow: 'se abre en una ventana nueva',
  newTab: 'se abre en una pestaña nueva',
  close: 'Cerrar',
  loading: 'Cargando…',
  openPage: 'Abrir en una pestaña nueva',
  imageFailed: 'No se pudo cargar la imagen.',
  note: 'Nota {number}',
  goToNote: 'Ir a la nota',
  goTo: 'Ir a {name}',
});
