import { expect } from '@open-wc/testing';
import { article, boxes, copies, shownText } from '../../support/previews.js';

const NOTES = ['Alpha entry, 2004', 'Beta entry, 1999'];
const link = (n, text = n) => `<a href="#b${n}">${text}</a>`;
const entries = (write) => NOTES.map((text, i) => write(`b${i + 1}`, text, i + 1)).join('');
const items = entries((id, text) => `<li id="${id}">${text}</li>`);
const LIST = `<ol>${items}</ol><p>Printed by the press.</p>`;
const RAISED = `<p>Fast<sup>${link(1)}</sup> and tall<sup>${link(2)}</sup></p>`;
const BRACKETED = `<p>Fast [${link(1)}] and tall [${link(2)}].</p>`;
const LETTERED = `<table><tr><td>12<sup>${link(1, 'a')}</sup><td>9<sup>${link(2, 'b')}</sup></table>`;

/** What each link on the page shows, if anything. */
function previews($) {
  return $.all('a[href]').flatMap((each) => {
    each.scrollIntoView();
    if (!$.element.show(each)) return [];
    const text = shownText();
    $.element.hide();
    return text;
  });
}

describe('publishers’ references', () => {
  for (const [shape, html] of Object.entries({
    'several in one bracket': `<p>Fast [${link(1)}, ${link(2)}].</p>${LIST}`,
    'a range': `<p>Fast [${link(1)}–${link(2)}].</p>${LIST}`,
    'round brackets': `<p>Fast (${link(1)}) and tall (${link(2)}).</p>${LIST}`,
    'any words, beside a mark': `<p>Fast [${link(1)}], says ${link(2, 'the other one')}.</p>${LIST}`,
    'any words, under a heading': `<p>See ${link(1, 'Birk')} and ${link(2, 'Ash')}.</p><h2>7. Literaturverzeichnis</h2>${LIST}`,
    'author and year': `<p>Fast (${link(1, 'Birk et al., 2004')}; ${link(2, 'Ash, 1999')}).</p><h2>Read on</h2>${entries((id, text) => `<div class="e" id="${id}"><p>${text}</p></div>`)}`,
    ReSpec: `<p>See [<cite>${link(1, 'TREES')}</cite>] and [<cite>${link(2, 'css-color')}</cite>].</p><dl>${entries((id, text) => `<dt id="${id}">[KEY]</dt><dd>${text}</dd>`)}</dl>`,
    'an anchor after the number': `${BRACKETED}<ul>${entries((id, text, n) => `<li><span>${n}. </span><a id="${id}"></a>${text}</li>`)}</ul>`,
    'a named label': `${BRACKETED}${entries((id, text) => `<p><a name="${id}">[Trees04]</a> ${text}</p>`)}`,
    'lines parted by br': `${RAISED}<p>${entries((id, text, n) => `<a id="${id}">${n}.</a> ${text}<br>`)}</p>`,
    'raised letters in one block': `${LETTERED}<p>${entries((id, text, n) => `<sup id="${id}">${'ab'[n - 1]}</sup>${text}. `)}<sup>c</sup>Unlinked.</p>`,
    'raised letters under one id': `${LETTERED.replace('#b2', '#b1')}<p id="b1">${entries((id, text, n) => `<sup>${'ab'[n - 1]}</sup> ${text}; `)}</p>`,
    'a label in words': `${RAISED}${entries((id, text, n) => `<p><strong id="${id}">Note ${n}:</strong> ${text}</p>`)}`,
    'raised letters after "Notes:"': `${LETTERED.replace('#b2', '#b1')}<p id="b1">Notes: ${entries((id, text, n) => `<sup>${'ab'[n - 1]}</sup>${text}.`)}</p>`,
    'signs with ids on one line': `<p>12${link(1, '*')} 9${link(2, '†')}</p><p>${entries((id, text, n) => `<span id="${id}">${'*†'[n - 1]}</span> ${text}; `)}</p>`,
    'signs under one id': `<p>12${link(1, '*')} 9${link(1, '†')}</p><p id="b1">${entries((id, text, n) => `${'*†'[n - 1]} ${text}. `)}</p>`,
    'a span for each on one line': `${LETTERED}<p>${entries((id, text, n) => `<span id="${id}"><sup>${'ab'[n - 1]}</sup> ${text}</span> `)}</p>`,
    'notes between the paragraphs': entries(
      (id, text, n) =>
        `<p>More text<sup>${link(n)}</sup></p><p id="${id}">${text}</p><p>And more</p>`,
    ),
    'an author who is called Box': `<p>Fast (${link(1, 'Box 1976')}; ${link(2, 'Ash 1999')}).</p>${LIST}`,
    'a plain-text RFC': `<pre>See [${link(1, 'TREES')}] and [${link(2, 'RFC9')}].\n\n${entries((id, text) => `   [<a id="${id}">KEY</a>] ${text.replace(' ', '\n        ')}\n\n`)}Addresses</pre>`,
    'Gutenberg, the anchor first': `<p>Fast<a name="r1"></a>${link(1, '[1]')} tall<a name="r2"></a>${link(2, '[2]')}</p>${entries((id, text, n) => `<div><p><a name="${id}"></a><a href="#r${n}">[${n}]</a> ${text}</p></div>`)}`,
    'Gutenberg, the back-link first': `<p>Fast<a name="r1"></a>${link(1, '[1]')} tall<a name="r2"></a>${link(2, '[2]')}</p>${entries((id, text, n) => `<p><a href="#r${n}"><sup>${n}</sup></a><a name="${id}"></a> ${text}</p>`)}`,
    'two posts with the same ids': NOTES.map(
      (text) =>
        `<section><p>Post<sup id="r:1"><a href="#fn:1">1</a></sup></p><ol><li id="fn:1">${text} <a href="#r:1">back</a></li></ol></section>`,
    ).join(''),
  })) {
    it(shape, async () => {
      const $ = await article(html);
      const before = $('article').innerHTML;
      const withoutLabel = (text) =>
        text.replace(/^(?:Note \d:|[*†]|\[\w+\]|\d\.|[ab](?= ?[AB]))? ?|[.;]$/g, '');
      expect(previews($).map(withoutLabel)).to.eql(NOTES);
      expect($('article').innerHTML).to.equal(before);
    });
  }
});

describe('a post that is called Notes', () => {
  it('has steps that are no notes', async () => {
    const $ = await article(
      '<h1>Notes</h1><p>Go on to <a href="#s2">step 2</a> now.</p><ol><li>Oil it<li id="s2">Open the sluice</ol><p>Then wait.</p>',
    );
    expect(previews($).filter(Boolean)).to.eql([]);
  });
});

describe('a note of several paragraphs from Word', () => {
  const note = (n, between = '') =>
    `<p><a href="#_ftnref${n}" name="_ftn${n}">[${n}]</a> First ${n}.</p><p>${between}Second ${n}.</p>`;
  const TEXT = `<p>${[1, 2].map((n) => `Fast<a href="#_ftn${n}" name="_ftnref${n}">[${n}]</a>`)}</p>`;
  for (const [shape, notes] of Object.entries({
    'pasted without its boxes': `${note(1)}${note(2)}<div>Share this</div>`,
    'before a line about the author': `${note(1)}${note(2)}<p><em>The author farms.</em></p><p>Share this</p>`,
    'with a bookmark in it': [1, 2]
      .map((n) => `<div>${note(n, `<a name="_Hlk7${n}"></a>`)}</div>`)
      .join(''),
  })) {
    it(`shows whole, ${shape}`, async () => {
      expect(previews(await article(TEXT + notes))).to.eql([
        'First 1. Second 1.',
        'First 2. Second 2.',
      ]);
    });
  }
});

describe('a link beside a block that holds a note mark', () => {
  const NOTED =
    '<div><table><tr><td>12<sup><a href="#a">a</a></sup></table><p id="a">Estimated</p></div>';
  for (const [label, target] of [
    ['Table 2', '<div id="to"><p>Heights</p><div><table><tr><td>1<tr><td>2</table></div></div>'],
    ['[Fig. S1]', '<div id="to"><p>Bark, close up</p></div>'],
    ['Appendix B', '<div id="to"><p>How we measured</p></div>'],
    ['the second part', '<div id="to"><p>More about trees</p></div>'],
    ['2', '<div id="to"><b>Tabelle 2.</b> Die Höhen</div>'],
  ]) {
    it(`stays a plain link: ${label}`, async () => {
      const $ = await article(
        `<p>See <a href="#to">${label}</a>, as is known<sup><a href="#n">1</a></sup></p>${NOTED}${target}<div id="n">The note</div>`,
      );
      expect(previews($)).to.eql(['The note', 'Estimated']);
    });
  }
});

describe('a link that only looks like a reference', () => {
  for (const [shape, html] of Object.entries({
    'back to top':
      '<div id="top-of"><p>Welcome to the wood</p></div><p>The end. <a href="#top-of">[Back to top]</a></p>',
    'a navigation line':
      '<p>Next: <a href="#n">Oaks</a> [<a href="#c">Contents</a>][<a href="#i">Index</a>]</p><p id="n">On oaks</p><div id="c"><h2>Contents</h2><p>One</p></div><a name="i"></a><h2>Index</h2><p>Ash</p>',
    'index letters': `<p>Jump to: ${[...'ABC'].map((x) => `<a href="#${x}">[${x}]</a>`).join(' ')}</p><dl>${[...'ABC'].map((x) => `<dt id="${x}">${x}<dd>Some words`).join('')}</dl>`,
    'one index letter': '<p>See <a href="#A">[A]</a></p><h3 id="A">A</h3><p>Ash</p>',
    'a raised back-link':
      '<p id="para">Birches grow fast.</p><p><sup><a href="#para">1</a></sup> The note.</p>',
    'verse numbers': `<p>${link(1)} ${link(2)}</p>${entries((id, text, n) => `<p id="${id}"><sup>${link(n)}</sup> ${text}</p>`)}`,
    'a figure and an equation':
      '<p>See [<a href="#f">1</a>] and (<a href="#e">2</a>).</p><figure id="f"><figcaption>Bark</figcaption></figure><div id="e">a = b (2)</div><p>More</p>',
    'a printed page’s anchor':
      '<p>See page [<a href="#p5">5</a>].</p><p><a id="p4"></a>The wood is old, <a id="p5"></a>and it is large.</p>',
    'a step in a list': `<p>Repeat ${link(1, 'the first step')} and ${link(2, 'step 2')}.</p>${LIST}`,
    'the list of references itself':
      '<p>See the <a href="#r">[references]</a>.</p><ol id="r" class="references"><li>One<li>Two</ol>',
  })) {
    it(shape, async () => {
      expect(previews(await article(html))).to.eql([]);
    });
  }
});

describe('the copy of a note', () => {
  const STYLE =
    '<style>blockquote p{font-size:30px;font-variant:small-caps} blockquote p::before{content:"“"} article>:last-child,li>:last-child{margin-bottom:60px} .notes p{font-size:0.875em;white-space:pre-line}</style>';

  it('looks as the note does, wherever its reference is, and moves nothing', async () => {
    const $ = await article(
      `${STYLE}<blockquote><p>Said<sup>${link(1)}</sup></p></blockquote><ol class="notes"><li id="b1"><p>One line\nAnother</p></li></ol>`,
    );
    const { offsetHeight } = $('article');
    $.element.show($('a'));
    const copy = copies()[0].querySelector('p');
    expect(getComputedStyle(copy)).to.include({
      fontSize: '14px',
      fontVariantCaps: 'normal',
      whiteSpace: 'pre-line',
    });
    expect([getComputedStyle(copy, '::before').content, $('article').offsetHeight]).to.eql([
      'none',
      offsetHeight,
    ]);
  });

  it('is dark behind light text in any notation, on a gradient', async () => {
    const $ = await article(
      `<div style="background:white"><div style="color:oklch(0.97 0.01 250);background:linear-gradient(#013,#035)">${RAISED}${LIST}</div></div>`,
    );
    $.element.show($('a'));
    expect(getComputedStyle(boxes()[0]).backgroundColor).to.equal('rgb(18, 18, 18)');
  });
});
