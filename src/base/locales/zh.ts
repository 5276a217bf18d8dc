import { provide } from '../language/provide.js';

// Simplified Chinese, model-translated.
export default provide('zh', {
  sortBy: '按{column}排序',
  column: '第{number}列',
  ascending: '已按{column}升序排列',
  descending: '已按{column}降序排列',
  thenAscending: '再按{column}升序',
  thenDescending: '再按{column}降序',
  unsorted: '已恢复原始顺序',
  newWindow: '在新窗口中打开',
  newTab: '在新标签页中打开',
  close: '关闭',
  loading: '正在加载…',
  openPage: '在新标签页中打开',
  imageFailed: '无法加载图片。',
  note: '注释 {number}',
  goToNote: '转到注释',
  goTo: '转到{name}',
});
