import { provide } from '../language/provide.js';

// Korean, model-translated.
export default provide('ko', {
  sortBy: '{column} 기준으로 정렬',
  column: '{number}열',
  ascending: '{column} 기준 오름차순으로 정렬됨',
  descending: '{column} 기준 내림차순으로 정렬됨',
  thenAscending: '다음으로 {column} 기준 오름차순',
  thenDescending: '다음으로 {column} 기준 내림차순',
  unsorted: '원래 순서로 복원됨',
  newWindow: '새 창에서 열림',
  newTab: '새 탭에서 열림',
  close: '닫기',
  loading: '불러오는 중…',
  openPage: '새 탭에서 열기',
  imageFailed: '이미지를 불러올 수 없습니다.',
  note: '주 {number}',
  goToNote: '주석으로 이동',
  goTo: '{name}(으)로 이동',
});
