// What a visitor must see or reach comes with the lazy include itself, a round trip ahead of the elements.
// This calls the functions that they call, once, for the start of the page. They then take over, and do the rest.
import { fillBlanks } from '../base/element/blanks.js';
import type { Link } from '../base/links/link.js';
import { drawNotice } from '../base/links/notice.js';
import { isHydrated } from '../base/targets/hydration.js';
import { Scope } from '../base/targets/scope.js';
import { FirstUses } from '../elements/has-tooltip/first-uses.js';
import { ownText } from '../elements/has-tooltip/own-text.js';
import * as triggers from '../elements/has-tooltip/trigger.js';
import { parseHosts } from '../elements/offsite-links/hosts.js';
import * as marking from '../elements/offsite-links/marking.js';
import { styles as linkStyles } from '../elements/offsite-links/styles.js';
import { ENGLISH } from '../elements/sortable-table/host.js';
import { Offer, type OfferContext } from '../elements/sortable-table/offer.js';
import { styles as tableStyles } from '../elements/sortable-table/styles.js';
import { isBig } from '../table/cells/parts.js';
import { isSingledOut } from '../table/verdict/asked.js';
import { isFit } from '../table/verdict/fits.js';
import { TABLE_RECORD } from '../table/watch/table-watch.js';
import { adoptStyles } from '../toolkit/nodes/adopt-styles.js';
import { optionOf, within } from './scope.js';

/** More than a screen holds, and few enough for one short task. */
const MOST = { links: 60, titles: 60, tables: 3 };

/** What one pass has done, until its element is there. */
export interface Pass {
  /** The element's code has failed to come, so nothing may be offered that needs it. */
  withdraw?(): void;
  /** Its element is at work. Unless that `isOurs`, another copy of the script has defined it, and knows nothing of this. */
  end?(isOurs: boolean): void;
}

/** The first matches in the include's scope that no framework is still to hydrate. */
const firstIn = <Found extends Element>(scope: Scope, selector: string, most: number): Found[] =>
  scope.find(selector).slice(0, most).filter(isHydrated) as Found[];

function markLinks(script: HTMLElement, scope: Scope): Pass {
  const { hosts } = parseHosts(optionOf(script, 'internal') ?? '');
  const links = firstIn<Link>(scope, marking.mayLeaveSelector(document), MOST.links);
  const withdrawStyles = adoptStyles(document, linkStyles);
  const leaving = links.filter((link) => marking.leavesSite(link, hosts));
  const notices = marking.markLinks(document, leaving, {
    hosts,
    sameTab: optionOf(script, 'same-tab') !== undefined,
    noIcon: optionOf(script, 'no-icon') !== undefined,
    rel: optionOf(script, 'rel'),
    label: optionOf(script, 'label'),
    newTabWords: () => marking.NEW_TAB,
  });
  notices.forEach(drawNotice);
  return { end: withdrawStyles };
}

function prepareTitles(script: HTMLElement, scope: Scope): Pass {
  // A press needs code that is yet to come.
  if (optionOf(script, 'trigger')) return {};
  const firstUses = new FirstUses(() => {});
  const factsOf = (trigger: Element): triggers.TriggerFacts => ({
    text: ownText(trigger),
    isSingledOut: scope.singlesOut(trigger),
    allowsTabStop: optionOf(script, 'no-tab-stop') === undefined,
    isDisclosure: false,
    isOpen: false,
    isRich: false,
    isFirstUse: () => firstUses.isFirst(trigger, ownText(trigger)),
  });
  const isDue = (trigger: Element): boolean =>
    triggers.canHaveTip(trigger) &&
    !!ownText(trigger) &&
    triggers.needsPreparing(trigger, script, factsOf(trigger));
  const due = firstIn(scope, triggers.eagerTriggers(false), MOST.titles).filter(isDue);
  triggers.prepareTriggers(due, script, factsOf);
  return {};
}

function offerSorting(script: HTMLElement, scope: Scope): Pass {
  let hasFailed = false;
  const contextFor = (table: HTMLTableElement): OfferContext => ({
    host: { message: (key, _, blanks) => fillBlanks(ENGLISH[key], blanks) },
    element: script,
    isSingledOut: () => isSingledOut(table, scope),
    isWithdrawn: () => hasFailed,
    // The element is on its way already.
    wake: () => {},
  });
  // A marked table is a snapshot's, or another copy of the script's. A big one's arrows cost a layout of all its rows.
  const isPlain = (table: HTMLTableElement): boolean =>
    isFit(table) && !table.hasAttribute(TABLE_RECORD) && !isBig(table);
  const withdrawStyles = adoptStyles(document, tableStyles);
  const offers = firstIn<HTMLTableElement>(scope, 'table', MOST.tables)
    .filter(isPlain)
    .map((table) => new Offer(table, contextFor(table)));
  for (const offer of offers) offer.refresh();
  return {
    withdraw() {
      hasFailed = true;
      for (const offer of offers) offer.draw();
    },
    end(isOurs) {
      withdrawStyles();
      if (!isOurs) for (const offer of offers) offer.stop();
    },
  };
}

const PASSES: Record<string, (script: HTMLElement, scope: Scope) => Pass> = {
  'sortable-table': offerSorting,
  'has-tooltip': prepareTitles,
  'offsite-links': markLinks,
};

/** Does what an element would do first in the include's scope, if it has anything to do before any input. */
export const firstPass = (tag: string, script: HTMLElement): Pass | undefined =>
  PASSES[tag]?.(script, new Scope(document.documentElement, within(script.dataset.scope)));
