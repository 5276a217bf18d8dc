import { present } from '../../base/part.js';
import { show, Tooltip, watchInput } from './input/watch.js';

export const inputPart = present({ show, Tooltip, watchInput });
