import { present } from '../../base/part.js';
import { PopupDialog } from './dialog/dialog.js';

export const dialogPart = present({ PopupDialog });
