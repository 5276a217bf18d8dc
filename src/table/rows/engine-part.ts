import { present } from '../../base/part.js';
import { RowEngine } from './engine.js';

export const enginePart = present({ RowEngine });
