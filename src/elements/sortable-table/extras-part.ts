import { present } from '../../base/part.js';
import { recall, remember, stickHeader } from './extras.js';

export const extrasPart = present({ recall, remember, stickHeader });
