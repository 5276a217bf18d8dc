'use client';
import 'unobtrusive-elements';
import { Trees } from '../../trees.jsx';

export const Enhanced = () => (
  <searchable-table>
    <sortable-table>
      <Trees />
    </sortable-table>
  </searchable-table>
);
