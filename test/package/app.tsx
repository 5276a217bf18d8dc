// Checked, and never run.
import { useRef } from 'react';
import type { SortableTable } from 'unobtrusive-elements/classes';
import type {} from 'unobtrusive-elements/react';

export function App() {
  const ref = useRef<SortableTable>(null);
  return (
    <searchable-table page-size={25} filters="" ontable-page={(event) => event.pageCount.toFixed()}>
      <sortable-table
        ref={ref}
        className="wide"
        first-direction="descending"
        sticky-header
        style={{ '--sortable-table-arrow-size': '1em' }}
        ontable-sorted={(event) => event.kind?.length}
      />
      <has-tooltip placement="top-start" onClick={(event) => event.currentTarget.hide()} />
      <footnote-preview show-delay="0" onpreview-show={(event) => event.reference.hash} />
      <safe-popup mode="dialog" />
      <offsite-links same-tab rel="nofollow" />
      {/* @ts-expect-error No such direction. */}
      <sortable-table first-direction="sideways" />
      {/* @ts-expect-error No such attribute. */}
      <safe-popup colour="red" />
      {/* @ts-expect-error A sort has no query. */}
      <sortable-table ontable-sort={(event) => event.query} />
    </searchable-table>
  );
}
