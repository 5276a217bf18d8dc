import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import { described } from '../../support/described.js';
import { itWithDevtools, spoken } from '../../support/devtools.js';
import { bringToFront, click, press } from '../../support/input.js';
import {
  afterTest,
  cancel,
  mount,
  otherOrigin,
  pause,
  record,
  serve,
  until,
} from '../../support/page.js';

// The page reports to its opener if it has one, and closes itself when told to.
const page = await serve(`<!doctype html><script>
  const report = () => ({ hasOpener: !!opener, referrer: document.referrer, search: location.search });
  opener?.postMessage('hello', '*');
  onmessage = ({ data, source }) => (data === 'close' ? close() : source.postMessage(report(), '*'));
</script>`);

/** The windows that open during a test. `replacement` stands in for window.open. */
function watchWindows(replacement) {
  const { open } = window;
  const windows = [];
  window.open = (...parts) => windows[windows.push((replacement ?? open)(...parts)) - 1];
  afterTest(async () => {
    window.open = open;
    if (replacement) return;
    for (const popup of windows) await until(() => popup.closed || popup.postMessage('close', '*'));
    await bringToFront();
  });
  return windows;
}

async function reportOf(popup, search = '') {
  const messages = record('message', window);
  const answer = () =>
    messages.find(({ source, data }) => source === popup && data.search === search);
  await until(() => answer() ?? popup.postMessage('report', '*'));
  return answer().data;
}

const popups = (attributes = '', href = page, rel = '') =>
  mount(`<safe-popup ${attributes}><a href="${href}" rel="${rel}">Survey</a></safe-popup>`);

describe('a popup window', () => {
  it('opens on a click, sends a message and tells of its closing', async () => {
    const windows = watchWindows();
    const [messages, closings] = [record('popup-message'), record('popup-close')];
    const $ = await popups('width="400" height="300"');
    await click($('a'));
    await until(() => messages.length);
    expect(messages[0]).to.include({ data: 'hello', origin: location.origin, link: $('a') });
    postMessage('not from the popup');
    await pause(50);
    $('safe-popup').close();
    await until(() => closings.length);
    expect([windows.length, messages.length]).to.eql([1, 1]);
  });

  it('opens on Enter, and is focused rather than opened again', async () => {
    const windows = watchWindows();
    const $ = await popups();
    $('a').focus();
    await press('Enter');
    await reportOf(windows[0]);
    await bringToFront();
    await click($('a'));
    expect(windows).to.have.length(1);
  });

  it('is shared by links with one name', async () => {
    const windows = watchWindows();
    const [first, second] = [await popups('name="help"'), await popups('name="help"', `${page}?2`)];
    await click(first('a'));
    await reportOf(windows[0]);
    await bringToFront();
    await click(second('a'));
    await reportOf(windows[0], '?2');
    expect(windows).to.have.length(1);
  });

  for (const [name, attributes, isTrusted] of [
    ['no opener and no hearing', '', false],
    ['both once it is trusted', `trust="${otherOrigin}/"`, true],
  ]) {
    it(`on another origin gets ${name}`, async () => {
      const windows = watchWindows();
      const messages = record('popup-message');
      await click((await popups(attributes, otherOrigin + page))('a'));
      const { hasOpener, referrer } = await reportOf(windows[0]);
      expect([hasOpener, messages.length > 0, referrer !== '']).to.eql([
        isTrusted,
        isTrusted,
        true,
      ]);
    });
  }

  it('gets no referrer with rel="noreferrer"', async () => {
    const windows = watchWindows();
    await click((await popups('', otherOrigin + page, 'noreferrer'))('a'));
    expect(await reportOf(windows[0])).to.include({ hasOpener: false, referrer: '' });
  });

  for (const [how, open] of Object.entries({
    'gives null': () => null,
    throws: () => null.open,
    'gives a closed window': () => ({ closed: true }),
  })) {
    it(`lets the link be followed when window.open ${how}`, async () => {
      watchWindows(open);
      const blocked = record('popup-blocked');
      await click((await popups('', `#${how.length}`))('a'));
      expect([blocked.length, location.hash]).to.eql([1, `#${how.length}`]);
    });
  }

  it('is not opened by a modified or cancelled click, a download or another scheme', async () => {
    const windows = watchWindows(() => null);
    const $ = await mount(
      `<safe-popup><a href="${page}">a</a> <a href="${page}" download>b</a> <a href="mailto:a@b.example">c</a> <a href="${page}" onclick="return false">d</a></safe-popup>`,
    );
    cancel('click');
    for (const key of ['Control', 'Shift', 'Alt', 'Meta']) await click($('a'), { key });
    for (const link of $.all('a+a')) await click(link);
    cancel('popup-open');
    await click($('a'));
    expect(windows).to.eql([]);
  });

  it('is polled for only while it is open', async () => {
    const popup = { closed: false, focus() {} };
    watchWindows(() => popup);
    const closings = record('popup-close');
    await click((await popups())('a'));
    let polls = 0;
    Object.defineProperty(popup, 'closed', { get: () => ++polls });
    await until(() => closings.length);
    await pause(500);
    expect(polls).to.equal(1);
  });

  for (const [outer, inner] of [
    ['safe-popup', 'offsite-links'],
    ['offsite-links', 'safe-popup'],
  ]) {
    it(`opens once, with one notice, in ${inner} inside ${outer}`, async () => {
      const windows = watchWindows();
      const $ = await mount(
        `<${outer}><${inner}><a href="${otherOrigin + page}">Survey</a></${inner}></${outer}>`,
      );
      await click($('a'));
      await reportOf(windows[0]);
      expect([windows.length, described($('a')), $('a').target]).to.eql([
        1,
        'opens in a new window',
        '',
      ]);
      $('safe-popup').replaceWith(...$('safe-popup').childNodes);
      await pause();
      expect(described($('a'))).to.equal('opens in a new tab');
    });
  }

  itWithDevtools('is announced beforehand, in the author’s words if given', async () => {
    expect(await spoken((await popups('label="neues Fenster"'))('a'))).to.include({
      name: 'Survey',
      description: 'neues Fenster',
    });
  });
});

describe('a window gives away no more than its link', () => {
  for (const [attributes, expected] of [
    ['referrerpolicy="no-referrer"', { hasOpener: true, referrer: '' }],
    ['rel="noopener"', { hasOpener: false }],
  ]) {
    it(attributes, async () => {
      const windows = watchWindows();
      const $ = await mount(`<safe-popup><a href="${page}" ${attributes}>Open</a></safe-popup>`);
      await click($('a'));
      expect(await reportOf(windows[0])).to.include(expected);
    });
  }
});

describe('a window that the site redirects to another origin', () => {
  for (const [own, attributes, hasOpener] of [
    ['', 'target="_blank"', false],
    ['', 'target="_blank" rel="opener"', true],
    [`trust="${location.origin}"`, 'target="_blank"', true],
  ]) {
    it(`${hasOpener ? 'has' : 'lacks'} its opener with ${own} ${attributes}`, async () => {
      const windows = watchWindows();
      const href = await serve('', { location: otherOrigin + page });
      const $ = await mount(
        `<safe-popup ${own}><a href="${href}" ${attributes}>Partner</a></safe-popup>`,
      );
      await click($('a'));
      expect((await reportOf(windows[0])).hasOpener).to.equal(hasOpener);
    });
  }
});
