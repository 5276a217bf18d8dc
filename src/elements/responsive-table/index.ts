export { ResponsiveTable } from './responsive-table.js';
