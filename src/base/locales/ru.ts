import { provide } from '../language/provide.js';

// Russian, model-translated.
export default provide('ru', {
  sortBy: 'Сортировать по столбцу «{column}»',
  column: 'Столбец {number}',
  ascending: 'Отсортировано по столбцу «{column}», по возрастанию',
  descending: 'Отсортировано по столбцу «{column}», по убыванию',
  thenAscending: 'затем по столбцу «{column}», по возрастанию',
  thenDescending: 'затем по столбцу «{column}», по убыванию',
  unsorted: 'Исходный порядок восстановлен',
  newWindow: 'откроется в новом окне',
  newTab: 'откроется в новой вкладке',
  close: 'Закрыть',
  loading: 'Загрузка…',
  openPage: 'Открыть в новой вкладке',
  imageFailed: 'Не удалось загрузить изображение.',
  note: 'Примечание {number}',
  goToNote: 'Перейти к примечанию',
  goTo: 'Перейти: {name}',
});
