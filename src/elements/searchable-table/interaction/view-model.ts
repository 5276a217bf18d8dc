// Derives all that is to be drawn from the state and the table. It changes nothing.
import { warn } from '../../../base/element/warn.js';
import type { HiddenReason } from '../../../table/rows/selection.js';
import { memo } from '../../../values/memo.js';
import type { Host, MessageKey, RowCounts } from '../host.js';
import type { Contents } from './contents.js';
import type { RecordBlock } from './rows/record.js';
import type { Lookup, Matching } from './matching.js';
import { pageSizeOf } from './page-sizes.js';
import { select, type Result, type Test } from './select.js';
import { enteredView, type SearchState, type Terms, type View } from './state.js';

/** Which records are on show, and what is known of the rest. */
export interface Selection {
  /** Absent until the code that matches rows has arrived. */
  lookup?: Lookup;
  /** Of the records in the table. */
  result: Result<RecordBlock>;
  counts: RowCounts;
  /** Present where a server chooses the rows. `terms` are those that it has answered, and `earlier` counts its earlier pages' records. */
  served?: { terms: Terms; status: 'settled' | 'busy' | 'failed'; earlier: number };
}

export interface ViewModel extends Selection {
  host: Host;
  contents: Contents;
  state: SearchState;
  /** The view as the controls show it. */
  entered: View;
  /** The page's own test, as it was when the rows were selected. */
  rowFilter: Host['rowFilter'];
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
  server?: { select(contents: Contents, records: RecordBlock[], matching?: Matching): Selection };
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

function selectHere(state: SearchState, sources: Sources): Selection {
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
  return { lookup, result, counts: { count: result.matching.length, total: result.total } };
}

export function viewModelOf(state: SearchState, sources: Sources): ViewModel {
  const { host, contents, records, matching, server } = sources;
  const selection = server?.select(contents, records, matching) ?? selectHere(state, sources);
  return {
    ...selection,
    host,
    contents,
    state: selection.served?.status === 'failed' ? { ...state, failure: 'rowsFailed' } : state,
    entered: enteredView(state),
    rowFilter: host.rowFilter,
    hidden: contents.hiddenRows(records, selection.result),
    message: (key, blanks) => host.message(key, contents.table, blanks),
    format: numberFormat(contents.language).format,
  };
}
