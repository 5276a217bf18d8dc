// Derives all that is to be drawn from the state and the table. It changes nothing.
import { warn } from '../../../base/element/warn.js';
import type { HiddenReason } from '../../../table/rows/selection.js';
import { memo } from '../../../values/memo.js';
import type { Host, MessageKey } from '../host.js';
import type { Contents } from './contents.js';
import type { RecordBlock } from './rows/record.js';
import type { Lookup, Matching } from './matching.js';
import { pageSizeOf } from './page-sizes.js';
import { select, type Result, type Test } from './select.js';
import { enteredView, type SearchState, type View } from './state.js';

export interface ViewModel {
  host: Host;
  contents: Contents;
  state: SearchState;
  /** The view as the controls show it. */
  entered: View;
  /** Absent until the code that matches rows has arrived. */
  lookup?: Lookup;
  /** The page's own test, as it was when the rows were selected. */
  rowFilter: Host['rowFilter'];
  result: Result<RecordBlock>;
  hidden: Map<Element, HiddenReason>;
  message(key: MessageKey, blanks?: Record<string, string>): string;
  format(number: number): string;
}

export interface Sources {
  host: Host;
  contents: Contents;
  /** Every record, as the table now has them. */
  records: RecordBlock[];
  matching?: Matching;
  /** The element that the visitor is at work in, whose row must stay. */
  focused?: Element;
  /** Others that they have worked in. */
  visited: Element[];
}

const numberFormat = /* @__PURE__ */ memo((language) => new Intl.NumberFormat(language));

/** The page's own test of a row. A mistake in it hides nothing. */
function ownTests(host: Host): Test<RecordBlock>[] {
  const { rowFilter } = host;
  if (rowFilter == null) return [];
  const test = ({ rows: [row] }: RecordBlock): boolean => {
    try {
      return !!rowFilter(row);
    } catch (error) {
      warn(
        host,
        `rowFilter failed, so the row stays. It must be a function from a tr to a boolean. ${error}`,
      );
      return true;
    }
  };
  return [test];
}

export function viewModelOf(state: SearchState, sources: Sources): ViewModel {
  const { host, contents, records, matching, focused, visited } = sources;
  const { view } = state;
  const lookup = matching?.lookUp(contents, view);
  const criteria = {
    general: [...(lookup?.query ? [lookup.query] : []), ...ownTests(host)],
    filters: lookup?.filters ?? new Map(),
  };
  const result = select(contents.present(records), criteria, {
    page: view.page,
    pageSize: state.showsAll ? Infinity : pageSizeOf(host, view),
    leaders: lookup?.index.leaders,
    kept: focused && contents.recordOf(focused),
    lingering: visited.flatMap((element) => contents.recordOf(element) ?? []),
  });
  return {
    host,
    contents,
    state,
    entered: enteredView(state),
    lookup,
    rowFilter: host.rowFilter,
    result,
    hidden: contents.hiddenRows(records, result),
    message: (key, blanks) => host.message(key, contents.table, blanks),
    format: numberFormat(contents.language).format,
  };
}
