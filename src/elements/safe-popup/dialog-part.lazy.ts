import { deferred } from '../../base/part.js';

export const dialogPart = deferred(() => import('./dialog/dialog.js'));
