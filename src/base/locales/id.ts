import { provide } from '../language/provide.js';

// Indonesian, model-translated.
export default provide('id', {
  sortBy: 'Urutkan menurut {column}',
  column: 'Kolom {number}',
  ascending: 'Diurutkan menurut {column}, menaik',
  descending: 'Diurutkan menurut {column}, menurun',
  thenAscending: 'lalu menurut {column}, menaik',
  thenDescending: 'lalu menurut {column}, menurun',
  unsorted: 'Urutan awal dipulihkan',
  newWindow: 'terbuka di jendela baru',
  newTab: 'terbuka di tab baru',
  close: 'Tutup',
  loading: 'Memuat…',
  openPage: 'Buka di tab baru',
  imageFailed: 'Gambar tidak dapat dimuat.',
  note: 'Catatan {number}',
  goToNote: 'Ke catatan',
  goTo: 'Ke {name}',
});
