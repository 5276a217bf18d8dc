import { provide } from '../language/provide.js';

// Turkish, model-translated.
export default provide('tr', {
  sortBy: '{column} sütununa göre sırala',
  column: 'Sütun {number}',
  ascending: '{column} sütununa göre artan sıralandı',
  descending: '{column} sütununa göre azalan sıralandı',
  thenAscending: 'ardından {column} sütununa göre artan',
  thenDescending: 'ardından {column} sütununa göre azalan',
  unsorted: 'Özgün sıra geri yüklendi',
  newWindow: 'yeni pencerede açılır',
  newTab: 'yeni sekmede açılır',
  close: 'Kapat',
  loading: 'Yükleniyor…',
  openPage: 'Yeni sekmede aç',
  imageFailed: 'Görsel yüklenemedi.',
  note: 'Not {number}',
  goToNote: 'Nota git',
  goTo: 'Git: {name}',
});
