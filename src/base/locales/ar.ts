import { provide } from '../language/provide.js';

// Arabic, model-translated.
export default provide('ar', {
  sortBy: 'ترتيب حسب {column}',
  column: 'العمود {number}',
  ascending: 'تم الترتيب حسب {column}، تصاعديًا',
  descending: 'تم الترتيب حسب {column}، تنازليًا',
  thenAscending: 'ثم حسب {column}، تصاعديًا',
  thenDescending: 'ثم حسب {column}، تنازليًا',
  unsorted: 'تمت استعادة الترتيب الأصلي',
  newWindow: 'يفتح في نافذة جديدة',
  newTab: 'يفتح في علامة تبويب جديدة',
  close: 'إغلاق',
  loading: 'جارٍ التحميل…',
  openPage: 'فتح في علامة تبويب جديدة',
  imageFailed: 'تعذّر تحميل الصورة.',
  note: 'الحاشية {number}',
  goToNote: 'الانتقال إلى الحاشية',
  goTo: 'الانتقال إلى {name}',
});
