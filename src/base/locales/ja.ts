import { provide } from '../language/provide.js';

// Japanese, model-translated.
export default provide('ja', {
  sortBy: '{column}で並べ替え',
  column: '列{number}',
  ascending: '{column}の昇順で並べ替えました',
  descending: '{column}の降順で並べ替えました',
  thenAscending: '次に{column}の昇順',
  thenDescending: '次に{column}の降順',
  unsorted: '元の順序に戻しました',
  newWindow: '新しいウィンドウで開きます',
  newTab: '新しいタブで開きます',
  close: '閉じる',
  loading: '読み込み中…',
  openPage: '新しいタブで開く',
  imageFailed: '画像を読み込めませんでした。',
  note: '注 {number}',
  goToNote: '注へ移動',
  goTo: '{name}へ移動',
});
