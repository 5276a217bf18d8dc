import { deferred } from '../../base/part.js';

export const inputPart = deferred(() => import('./input/watch.js'));
