// Usage: npm run bench:phone -- [--pages prose,table,data] [--rounds 5] [--only ours]
//                               [--folder dist/browser/lazy] [--waterfall]
import { parseArgs } from 'node:util';
import { comparePhone } from './phone/compare.mjs';

const { values } = parseArgs({
  options: {
    pages: { type: 'string' },
    rounds: { type: 'string' },
    only: { type: 'string' },
    folder: { type: 'string' },
    waterfall: { type: 'boolean' },
  },
});
await comparePhone(values);
