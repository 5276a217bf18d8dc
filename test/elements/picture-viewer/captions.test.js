import { expect } from '@open-wc/testing';
import { file, opened, part, photo, viewer } from '../../support/pictures.js';

const OAK = photo().replace('alt="Oak"', 'alt=""');
const words = () => part('caption')?.innerText.replace(/\s+/g, ' ').trim();
const inCaption = (selector) => part('caption').querySelector(selector);
const boxIn = (selector) => inCaption(selector).getBoundingClientRect();
const captioned = (html, css = '') =>
  opened(`<style>${css}</style><figure>${OAK}<figcaption>${html}</figcaption></figure>`, '#Oak');

describe('a caption’s copy', () => {
  it('keeps a power that the theme raises by position, in its name too', async () => {
    await captioned(
      '<b>10</b><sup>6</sup> cells',
      'sup{position:relative;top:-.5em;vertical-align:baseline;font-size:.75em;line-height:0}',
    );
    expect(boxIn('sup').bottom).to.be.below(boxIn('b').bottom - 4);
    expect(viewer().ariaLabel).to.equal('10⁶ cells');
  });

  it('keeps an icon small, and a credit apart', async () => {
    await captioned(
      '<svg class="i" viewBox="0 0 9 9"><path d="M0 0h9v9z"/></svg><b>Oak</b><small>Archive</small><cite>1921</cite>',
      '.i{width:14px;height:14px;fill:currentColor}small{margin-left:12px}cite{float:right}',
    );
    expect([boxIn('svg').width, Math.round(boxIn('small').left - boxIn('b').right)]).to.eql([
      14, 12,
    ]);
    expect(boxIn('cite').top).to.be.at.least(boxIn('b').bottom - 1);
    expect(getComputedStyle(inCaption('path')).fill).to.match(/currentcolor|242/);
  });

  it('has the words that CSS generates, with the figure’s number', async () => {
    await opened(
      `<style>article{counter-reset:fig}figure{counter-increment:fig}figcaption::before{content:"Figure " counter(fig) ": "}
      cite::before{content:"\\a9  " attr(title) " "}</style><figure><figcaption>First</figcaption></figure>
      <figure>${OAK}<figcaption>Oak <cite title="1921">Archive</cite></figcaption></figure>`,
    );
    expect(words()).to.equal('Figure 2: Oak © 1921 Archive');
  });

  it('shows a chart’s key in its colours, on the page’s ground', async () => {
    await captioned(
      '<i></i> Oak, <b>Ash</b>',
      'i{display:inline-block;width:10px;height:10px;background:#000}b{color:navy}article{background:#fff}',
    );
    const style = (selector) => getComputedStyle(inCaption(selector));
    expect([
      boxIn('i').width,
      style('i').backgroundColor,
      style('b').color,
      style('div').backgroundColor,
    ]).to.eql([10, 'rgb(0, 0, 0)', 'rgb(0, 0, 128)', 'rgb(255, 255, 255)']);
  });

  it('takes the viewer’s colour where its own say nothing', async () => {
    await captioned(
      'Oak <small>Archive</small> <a href="/x">More</a>',
      'small{color:#444}a{color:blue;text-decoration:none}',
    );
    const colors = ['small', 'a'].map(
      (selector) => getComputedStyle(inCaption(selector)).webkitTextFillColor,
    );
    expect(colors).to.eql(['rgb(242, 242, 242)', 'rgb(242, 242, 242)']);
    expect(getComputedStyle(inCaption('a')).textDecorationLine).to.equal('underline');
  });

  it('leaves out what the page hides, and keeps what is for screen readers', async () => {
    await captioned(
      'Oak<a class="headerlink" href="#f">¶</a><b>x</b><i> tree</i>',
      'b{visibility:hidden}i{position:absolute;width:1px;height:1px;overflow:hidden}',
    );
    expect([viewer().ariaLabel, boxIn('i').width]).to.eql(['Oak tree', 1]);
  });
});

describe('a picture’s caption', () => {
  const link = `<a href="${file('1600x1200')}">${OAK}</a>`;
  for (const [where, html, expected] of [
    [
      'of its gallery',
      `<figure><figure>${OAK}</figure><figure>${photo('Ash')}<figcaption>Ash</figcaption></figure><figcaption>Ours</figcaption></figure>`,
      'Ours',
    ],
    [
      'in Blogger’s table',
      `<table class="tr-caption-container"><tr><td>${link}<tr><td class="tr-caption">Ours</table>`,
      'Ours',
    ],
    [
      'in a div of its figure',
      `<figure><div>${OAK}</div><div><figcaption>Ours</figcaption></div></figure>`,
      'Ours',
    ],
    ['in a div with no figure', `<div>${OAK}<figcaption>Ours</figcaption></div>`, 'Ours'],
    ['in emphasis on the next line', `<p>${link}<br>\n<em>Ours</em></p>`, 'Ours'],
    ['in emphasis in the next paragraph', `<p>${OAK}</p><p><em>Ours</em></p>`, 'Ours'],
    ['not a paragraph that starts in emphasis', `<p>${OAK}</p><p><em>Quercus</em> is a genus.</p>`],
    ['not a line above it', `<p><em>Before</em> ${OAK}</p>`],
    [
      'not that of the next picture',
      `<div>${OAK}</div><div>${photo('Ash')}<figcaption>Ash</figcaption></div>`,
    ],
    [
      'not that of a table’s figure',
      `<div>${OAK}<figure><table></table><figcaption>Table</figcaption></figure></div>`,
    ],
  ]) {
    it(`is ${where}`, async () => {
      await opened(html, '#Oak');
      expect(words()).to.equal(expected);
    });
  }
});
