import { provide } from '../language/provide.js';

// Traditional Chinese, model-translated.
export default provide('zh-Hant', {
  sortBy: '依{column}排序',
  column: '第{number}欄',
  ascending: '已依{column}遞增排序',
  descending: '已依{column}遞減排序',
  thenAscending: '再依{column}遞增',
  thenDescending: '再依{column}遞減',
  unsorted: '已還原原始順序',
  newWindow: '在新視窗中開啟',
  newTab: '在新分頁中開啟',
  close: '關閉',
  loading: '載入中…',
  openPage: '在新分頁中開啟',
  imageFailed: '無法載入圖片。',
  note: '註釋 {number}',
  goToNote: '前往註釋',
  goTo: '前往{name}',
});
