import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import { described, hasIcon } from '../../support/described.js';
import { itWithDevtools, spoken } from '../../support/devtools.js';
import { click } from '../../support/input.js';
import { mount, pause, record, warnings } from '../../support/page.js';

const links = (html, attributes = 'mark="files mail phone"') =>
  mount(`<offsite-links ${attributes}>${html}</offsite-links>`);
const PDF = 'href="/report.pdf"';
const AWAY = 'href="https://other.example/report.pdf"';

/** What is drawn after a link, and what is said after its name. */
function marksOf(link) {
  const isLabelled = /attr|"\u2060/.test(getComputedStyle(link, '::after').content);
  return [hasIcon(link) ? 'icon' : (isLabelled && link.dataset.ueLabel) || '', described(link)];
}

describe('mark', () => {
  for (const [what, html, expected] of [
    [
      'labels a row of a list',
      `<div><a class="list-group-item" style="display:block;padding:8px 16px;border:1px solid" ${PDF}>Minutes</a></div>`,
      ['PDF', 'PDF file'],
    ],
    ['labels a document', `<a href="/a.XLSX?v=2#top">Budget</a>`, ['XLSX', 'XLSX file']],
    [
      'labels a download by its name',
      '<a href="/get/7" download="a.csv">Data</a>',
      ['CSV', 'CSV file'],
    ],
    [
      'labels a link by its type',
      '<a href="/get/7" type="application/pdf">Plan</a>',
      ['PDF', 'PDF file'],
    ],
    [
      'labels a document on another site',
      `<a ${AWAY}>Report</a>`,
      ['PDF ↗︎', 'PDF file, opens in a new tab'],
    ],
    ['gives mail an icon', '<a href="mailto:a@example.org">Write to us</a>', ['icon', 'email']],
    ['gives a phone number an icon', '<a href="tel:+15550100">555 0100</a>', ['icon', 'phone']],
    [
      'does not repeat an address',
      '<a href="mailto:a@example.org">a@example.org</a>',
      ['icon', ''],
    ],
    ['does not repeat a type', `<a ${PDF}>Report (pdf, 2 MB)</a>`, ['', '']],
    ['does not draw a type that follows', `<a ${PDF}>Report</a> (PDF)`, ['', 'PDF file']],
    [
      'keeps the off-site icon where the type is said',
      `<a ${AWAY}>report.pdf</a>`,
      ['icon', 'opens in a new tab'],
    ],
    ['draws nothing after a picture', `<a ${PDF}><img alt="Cover"></a>`, ['', 'PDF file']],
    [
      'draws nothing in a button',
      `<a ${PDF} class="wp-block-button__link">Get it</a>`,
      ['', 'PDF file'],
    ],
    [
      'leaves a theme’s own mark',
      `<style>a::after{content:" [PDF]"}</style><a ${PDF}>Report</a>`,
      ['', ''],
    ],
    ['leaves a page', '<a href="/pdf?file=a.html">Report</a>', ['', '']],
    ['leaves a page about a file', '<a href="/me/code/blob/main/a.csv">Data</a>', ['', '']],
    ['leaves what is being edited', `<p contenteditable><a ${PDF}>Report</a></p>`, ['', '']],
  ]) {
    it(what, async () => {
      const $ = await links(html);
      expect(marksOf($('a'))).to.eql(expected);
      $('offsite-links').requestUpdate();
      await pause();
      expect(marksOf($('a'))).to.eql(expected);
    });
  }

  it('leaves the site’s own links in their tab, with no event', async () => {
    const $ = await links(`<a ${PDF}>Report</a>`, 'mark="files" rel="nofollow"');
    const events = record('offsite-navigate');
    record('click', window, (event) => event.preventDefault());
    await click($('a'));
    expect([$('a').target, $('a').rel, events]).to.eql(['', '', []]);
  });

  it('marks only the kinds that it lists, names others, and can be taken off', async () => {
    const html = `<a ${PDF}>Report</a><a href="tel:1">Ring</a>`;
    const $ = await links(html, 'mark="phone fax"');
    expect($.all('a').map(described)).to.eql(['', 'phone']);
    expect(warnings.join()).to.contain('fax');
    $('offsite-links').removeAttribute('mark');
    await pause();
    expect($('offsite-links').innerHTML).to.equal(html);
  });

  itWithDevtools('is heard once', async () => {
    const { name, description } = await spoken((await links(`<a ${PDF}>Report</a>`))('a'));
    expect([name, description]).to.eql(['Report', 'PDF file']);
  });
});

describe('an icon', () => {
  it('is dropped by data-icon="false", on a link or around it, and the rest stays', async () => {
    const $ = await links(
      `<a ${AWAY} data-icon="false">One</a><p><a ${AWAY} data-icon="star">Two</a></p>`,
    );
    $('p').dataset.icon = 'false';
    await pause();
    for (const link of $.all('a'))
      expect([link.target, ...marksOf(link)]).to.eql([
        '_blank',
        '',
        'PDF file, opens in a new tab',
      ]);
  });

  for (const clear of ['color:transparent', '-webkit-text-fill-color:transparent']) {
    it(`shows after gradient text with ${clear}`, async () => {
      const style = `style="background:linear-gradient(red,blue);background-clip:text;${clear}"`;
      const $ = await links(
        `<a href="https://other.example/" ${style}>Site</a><a ${PDF} ${style}>Report</a>`,
      );
      const [icon, label] = $.all('a').map((link) => getComputedStyle(link, '::after'));
      for (const color of [icon.borderLeftColor, label.webkitTextFillColor])
        expect(color).to.match(/^rgb\(/);
    });
  }
});
