import { provide } from '../language/provide.js';

// Portuguese, model-translated.
export default provide('pt', {
  sortBy: 'Ordenar por {column}',
  column: 'Coluna {number}',
  ascending: 'Ordenado por {column}, crescente',
  descending: 'Ordenado por {column}, decrescente',
  thenAscending: 'depois por {column}, crescente',
  thenDescending: 'depois por {column}, decrescente',
  unsorted: 'Ordem original restaurada',
  newWindow: 'abre em uma nova janela',
  newTab: 'abre em uma nova aba',
  close: 'Fechar',
  loading: 'Carregando…',
  openPage: 'Abrir em uma nova aba',
  imageFailed: 'Não foi possível carregar a imagem.',
  note: 'Nota {number}',
  goToNote: 'Ir para a nota',
  goTo: 'Ir para {name}',
});
