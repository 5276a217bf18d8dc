import { provide } from '../language/provide.js';

// Vietnamese, model-translated.
export default provide('vi', {
  sortBy: 'Sắp xếp theo {column}',
  column: 'Cột {number}',
  ascending: 'Đã sắp xếp theo {column}, tăng dần',
  descending: 'Đã sắp xếp theo {column}, giảm dần',
  thenAscending: 'rồi theo {column}, tăng dần',
  thenDescending: 'rồi theo {column}, giảm dần',
  unsorted: 'Đã khôi phục thứ tự ban đầu',
  newWindow: 'mở trong cửa sổ mới',
  newTab: 'mở trong thẻ mới',
  close: 'Đóng',
  loading: 'Đang tải…',
  openPage: 'Mở trong thẻ mới',
  imageFailed: 'Không tải được hình ảnh.',
  note: 'Chú thích {number}',
  goToNote: 'Đến chú thích',
  goTo: 'Đến {name}',
});
