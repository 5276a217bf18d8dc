import { provide } from '../language/provide.js';

// Ukrainian, model-translated.
export default provide('uk', {
  sortBy: 'Сортувати за стовпцем «{column}»',
  column: 'Стовпець {number}',
  ascending: 'Відсортовано за стовпцем «{column}», за зростанням',
  descending: 'Відсортовано за стовпцем «{column}», за спаданням',
  thenAscending: 'далі за стовпцем «{column}», за зростанням',
  thenDescending: 'далі за стовпцем «{column}», за спаданням',
  unsorted: 'Початковий порядок відновлено',
  newWindow: 'відкриється в новому вікні',
  newTab: 'відкриється в новій вкладці',
  close: 'Закрити',
  loading: 'Завантаження…',
  openPage: 'Відкрити в новій вкладці',
  imageFailed: 'Не вдалося завантажити зображення.',
  note: 'Примітка {number}',
  goToNote: 'Перейти до примітки',
  goTo: 'Перейти: {name}',
});
