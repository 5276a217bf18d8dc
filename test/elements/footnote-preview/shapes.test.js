import { expect } from '@open-wc/testing';
import { article, copies, shownText } from '../../support/previews.js';
import { warnings } from '../../support/page.js';

const ALPHA = 'Alpha note with <a href="https://other.example/">a link</a>.';
const two = (write) => [1, 2].map(write).join('');
const page = (reference, note, list = (notes) => notes) =>
  `<p>${two((n) => `Words${reference(n)} `)}</p>${list(two((n) => note(n, n === 1 ? ALPHA : 'Beta note. Second paragraph.')))}`;

// Modelled on these tools' output.
const MODELLED = {
  WordPress: page(
    (n) => `<sup class="fn"><a id="3f${n}c-link" href="#3f${n}c">${n}</a></sup>`,
    (n, text) => `<li id="3f${n}c">${text} <a href="#3f${n}c-link" aria-label="Jump">↩︎</a></li>`,
    (notes) => `<ol>${notes}</ol>`,
  ),
  MediaWiki: page(
    (n) => `<sup id="ref-é${n}"><a href="#note-%C3%A9${n}">[note ${n}]</a></sup>`,
    (n, text) =>
      `<li id="note-é${n}"><span>^ <a href="#ref-%C3%A9${n}"><sup>a</sup></a></span> <span>${text}</span></li>`,
    (notes) => `<ol>${notes}</ol>`,
  ),
  Word: page(
    (n) => `<a href="#_ftn${n}" name="_ftnref${n}" title=""><span><span>[${n}]</span></span></a>`,
    (n, text) =>
      `<div id="ftn${n}"><p><a href="#_ftnref${n}" name="_ftn${n}"><span>[${n}]</span></a> ${text.replace(' Second', '</p><p>Second')}</p></div>`,
    (notes) => `<div><hr>${notes}</div>`,
  ),
  'Word, pasted into an editor': page(
    (n) => `<a href="#_ftn${n}" id="_ftnref${n}">[${n}]</a>`,
    (n, text) => `<p><a href="#_ftnref${n}" id="_ftn${n}">[${n}]</a> ${text}</p>`,
  ),
  LibreOffice: page(
    (n) => `<a name="sdfootnote${n}anc" href="#sdfootnote${n}sym"><sup>${n}</sup></a>`,
    (n, text) =>
      `<div id="sdfootnote${n}"><p><a name="sdfootnote${n}sym" href="#sdfootnote${n}anc">${n}</a>${text}</p></div>`,
  ),
  'Org mode': page(
    (n) => `<sup><a id="fnr.${n}" href="#fn.${n}">${n}</a></sup>`,
    (n, text) =>
      `<div><sup><a id="fn.${n}" href="#fnr.${n}">${n}</a></sup> <div><p>${text}</p></div></div>`,
  ),
  'a definition list': page(
    (n) => `<a id="r${n}" href="#n${n}">${n}</a>`,
    (n, text) =>
      `<dt id="n${n}"><span><a href="#r${n}">${n}</a></span></dt><dd><p>${text}</p></dd>`,
    (notes) => `<dl>${notes}</dl>`,
  ),
  Texinfo: page(
    (n) => `<a id="DOCF${n}" href="#FOOT${n}"><sup>${n}</sup></a>`,
    (n, text) => `<h5><a id="FOOT${n}" href="#DOCF${n}">(${n})</a></h5><p>${text}</p>`,
    (notes) => `<div><h4>Footnotes</h4>${notes}</div>`,
  ),
  'lines in one paragraph': page(
    (n) => `[<a href="#f${n}n">${n}</a>]`,
    (n, text) => `<a name="f${n}n"></a>${text}<br><br>`,
    (notes) => `<p><font>${notes}</font></p>`,
  ),
};
const generated = await (await fetch('/test/cases/footnotes.json')).json();

/** What each link on the page shows, if anything. */
function previews($) {
  return $.all('a[href]').flatMap((link) => {
    link.scrollIntoView();
    if (!$.element.show(link)) return [];
    const text = shownText();
    expect(copies()[0].querySelector('[id],a[href^="#"]')).to.equal(null);
    $.element.hide();
    return text;
  });
}

describe('footnotes are known by their shape', () => {
  for (const [tool, html] of Object.entries({ ...generated, ...MODELLED })) {
    it(`from ${tool}`, async () => {
      const $ = await article(html);
      const served = $('article').innerHTML;
      // A note that is used twice may keep its own number.
      const shown = previews($).map((text) => text.replace(/^\[1\] ?/, ''));
      const notes = ['Alpha note with a link.', 'Beta note. Second paragraph.'];
      expect(shown).to.eql(tool in generated ? [...notes, notes[0]] : notes);
      expect($('article').innerHTML).to.equal(served);
    });
  }

  for (const [what, html] of Object.entries({
    'a table of contents':
      '<p><a href="#s">Intro</a> <a href="#s">[1]</a> <a href="#h">1</a></p><section id="s"><h2 id="h">Intro</h2><p>Text</p></section>',
    'a permalink':
      '<h2 id="h">Intro <a href="#h">¶</a></h2><p id="p">Text <sup><a href="#p">1</a></sup></p>',
    'an index by letter': '<p><a href="#b">B</a></p><p id="b">Birch, box</p>',
    'a link to the top': '<p id="start">Welcome all</p><p><a href="#start">[↑]</a></p>',
    'a link to another page': '<sup><a href="/other#n">1</a></sup><p id="n">Note</p>',
    'a link to nothing': '<sup><a href="#none">1</a></sup>',
    'a reference that opts out':
      '<sup><a href="#n" data-preview="false">1</a></sup><p id="n">Note</p>',
  })) {
    it(`${what} is none`, async () => {
      expect([previews(await article(html)), warnings]).to.eql([[], []]);
    });
  }
});

describe('data-preview', () => {
  for (const [what, html, text] of [
    [
      'a term',
      '<dl><dt>Ash</dt><dd>Grey</dd><dt id="t">Birch</dt><dt>Betula</dt><dd>White</dd><dd>Thin</dd><dt>Cedar</dt><dd>Red</dd></dl>',
      'Birch Betula White Thin',
    ],
    ['a dfn', '<p>Before</p><p>A <dfn id="t">birch</dfn> is white.</p>', 'A birch is white.'],
    ['a heading', '<h2 id="t">Birch</h2><p>White</p><h2>Cedar</h2><p>Red</p>', 'Birch White'],
    ['a figure', '<figure id="t"><figcaption>Bark</figcaption></figure>', 'Bark'],
  ]) {
    it(`shows ${what} and no more`, async () => {
      expect(
        previews(await article(`<p><a href="#t" data-preview>the birch tree</a></p>${html}`)),
      ).to.eql([text]);
    });
  }

  it('names a target that is missing', async () => {
    previews(await article('<a href="#gone" data-preview>term</a>'));
    expect(warnings.join()).to.contain('#gone');
  });
});
