import { deferred } from '../../base/part.js';

export const enginePart = deferred(() => import('./engine.js'));
