import { deferred } from '../../base/part.js';

export const extrasPart = deferred(() => import('./extras.js'));
