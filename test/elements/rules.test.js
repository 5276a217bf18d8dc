// The rules for all the elements, tested on the built browser files in pages of their own.
import { expect } from '@open-wc/testing';
import { ELEMENTS } from '../support/elements.js';
import { click, hover, mouseAway } from '../support/input.js';
import { openFrame, pause, record, serve, until } from '../support/page.js';

/** A root's text and tags, whatever the order of their attributes. A live region is added on approach. */
const markupOf = (root) => [
  root.textContent,
  ...[...root.querySelectorAll(':not([role=status])')].flatMap(({ localName, attributes }) => [
    localName,
    ...[...attributes].map(({ name, value }) => `${name}=${value}`).sort(),
  ]),
];

const spy = await serve(
  `const problems = [];
  console.warn = (message) => problems.push(message);
  for (const type of ['error', 'unhandledrejection', 'securitypolicyviolation']) {
    addEventListener(type, (event) => problems.push(type + (event.message ?? event.reason ?? event.violatedDirective)));
  }
  const before = new Set(Object.keys(window));
  Object.defineProperty(document, 'spy', { value: { problems, globals: () => Object.keys(window).filter((key) => !before.has(key)) } });`,
  { 'content-type': 'text/javascript' },
);

for (const [
  tag,
  { html, attributes = '', target, mistake, event, count, use, provoke, finish },
] of Object.entries(ELEMENTS)) {
  for (const file of [tag, 'unobtrusive']) {
    const script = `<script src="/dist/browser/${file}.js"></script>`;
    const wrap = (inner = html, more = '') => `<${tag} ${attributes} ${more}>${inner}</${tag}>`;

    async function load(
      body,
      { head = script, start = '<!doctype html><html lang="en">', headers, frame } = {},
    ) {
      const [first, ...rest] = [body].flat();
      const iframe = await openFrame(
        await serve(
          [
            `${start}<title>Test</title><script src="${spy}"></script>${head}<body><main>${first}`,
            ...rest,
          ],
          headers,
        ),
        frame,
      );
      const doc = iframe.contentDocument;
      return { iframe, doc, main: doc.querySelector('main'), view: iframe.contentWindow };
    }

    async function expectWorking(root, doc = root.ownerDocument) {
      await until(() => count(root) === 1, 'enhanced once');
      await use(root);
      finish?.(root);
      expect([...doc.spy.problems]).to.eql([]);
    }

    describe(`<${tag}> from ${file}.js`, () => {
      it('serves what arrives later, at any depth', async () => {
        const { main } = await load(wrap('<div><div></div></div>'));
        main.querySelector('div div').innerHTML = html;
        await expectWorking(main);
      });

      it('serves the matches of targets, or what they hold, and no others', async () => {
        for (const selector of [`#in ${target}`, '#in']) {
          const { main } = await load(
            `<div id="in">${html}</div>${html}${wrap('', `targets="${selector}"`)}`,
          );
          await expectWorking(main);
        }
      });

      it('gives a target one owner, and hands it on when that goes', async () => {
        const { main } = await load(wrap('', `targets="${target}"`) + wrap(wrap()));
        for (const host of [...main.querySelectorAll(tag)].reverse().slice(0, 2)) {
          await expectWorking(main);
          host.replaceWith(...host.childNodes);
          await pause();
        }
        await expectWorking(main);
      });

      it('leaves the page as served with script off', async () => {
        const { main } = await load(wrap(), { frame: { sandbox: 'allow-same-origin' } });
        expect([count(main), main.querySelector(target).getClientRects().length]).to.eql([0, 1]);
      });

      it('leaves the page as served when a feature is missing', async () => {
        const { main, doc } = await load(wrap(), {
          head: `<script>delete Document.prototype.adoptedStyleSheets</script>${script}`,
        });
        expect([count(main), doc.spy.problems.length]).to.eql([0, 0]);
      });

      it('makes no box, moves no node, and undoes everything when removed', async () => {
        const { main, doc, view } = await load(html);
        const served = main.innerHTML;
        const parents = [...main.querySelectorAll('*')].map((node) => [node, node.parentNode]);
        doc.body.insertAdjacentHTML('beforeend', wrap('', `targets="${target}"`));
        const host = doc.querySelector(tag);
        await pause();
        expect(view.getComputedStyle(host).display).to.equal('contents');
        await use(main);
        host.remove();
        await pause(20);
        expect(main.innerHTML).to.equal(served);
        expect(parents.every(([node, parent]) => node.parentNode === parent)).to.equal(true);
        expect([doc.adoptedStyleSheets.length, host.childNodes.length]).to.eql([0, 0]);
      });

      it('hides by a class in a layer of the page’s, and makes no box without it', async () => {
        const { main, view } = await load(wrap(), {
          head: `<style>@layer utilities{.hidden{display:none}}</style>${script}`,
        });
        await expectWorking(main);
        const displays = [];
        for (const name of ['hidden', 'other']) {
          main.firstChild.className = name;
          await pause();
          displays.push(view.getComputedStyle(main.firstChild).display);
        }
        expect(displays).to.eql(['none', 'contents']);
      });

      it('works again after reconnecting, and in another document', async () => {
        const { main } = await load(wrap());
        const host = main.firstChild;
        host.remove();
        await pause();
        main.append(host);
        await expectWorking(main);
        const other = await load('', { head: '' });
        other.main.append(host);
        await pause();
        await expectWorking(other.main);
        expect(other.view.getComputedStyle(host).display).to.equal('contents');
      });

      it('enhances a history snapshot once, and can still undo it', async () => {
        const { main } = await load(wrap());
        await expectWorking(main);
        const snapshot = main.innerHTML;
        main.innerHTML = snapshot;
        await pause();
        await expectWorking(main);
        const host = main.firstChild;
        host.remove();
        await pause();
        expect(host.innerHTML).to.equal(
          Object.assign(document.createElement('template'), { innerHTML: html }).innerHTML,
        );
      });

      it('works on a page that streams in slowly', async () => {
        await expectWorking((await load(wrap().match(/.{1,40}/g))).main);
      });

      it('works under a strict content policy, and keeps text as text', async () => {
        const headers = {
          'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
        };
        const { main, doc } = await load(wrap(), { headers });
        await expectWorking(main);
        expect(doc.querySelector('img[src=x]')).to.equal(null);
      });

      it('works in quirks mode, right to left, at 320 px, without widening the page', async () => {
        const { main, doc } = await load(wrap(), {
          start: '<html lang="ar" dir="rtl">',
          frame: { width: 320 },
        });
        await expectWorking(main);
        expect(doc.body.scrollWidth).to.be.at.most(320);
      });

      it('works in a shadow root', async () => {
        const { main, view } = await load('');
        const root = main.attachShadow({ mode: 'open' });
        root.innerHTML = `<div>${html}${wrap('', `targets="${target}"`)}</div>`;
        await expectWorking(root.firstChild);
        expect(view.getComputedStyle(root.querySelector(tag)).display).to.equal('contents');
      });

      it('may be loaded twice, and adds no global of its own', async () => {
        const { main, doc } = await load(wrap(), {
          head: `${script}<script defer src="/dist/browser/unobtrusive.js"></script>`,
        });
        await expectWorking(main);
        expect(
          doc.spy
            .globals()
            .filter((name) => !/^(litPropertyMetadata|reactiveElementVersions)$/.test(name)),
        ).to.have.length(0);
      });

      for (const wrong of [mistake ?? [], 'targets="::nonsense("'].flat()) {
        it(`names the mistake ${wrong} once, and carries on`, async () => {
          const { main, doc } = await load(wrap(html, wrong));
          await use(main);
          expect(doc.spy.problems).to.have.length(1);
          expect(doc.spy.problems[0]).to.contain(`<${tag}>`).and.contain(wrong.split('"')[1]);
        });
      }

      it('fires a bubbling event that can stop it before anything changes', async function () {
        if (!event) this.skip();
        await mouseAway();
        const { main, doc, view } = await load(wrap());
        const before = markupOf(main);
        const events = record(event, doc, (fired) => fired.preventDefault());
        const parts = () => main.firstChild.shadowRoot?.querySelectorAll('[part]').length ?? 0;
        const partsBefore = parts();
        const subject = main.querySelector(tag === 'sortable-table' ? 'th' : target);
        if (provoke) await provoke(main);
        else await (event.endsWith('-show') ? hover : click)(subject);
        await until(() => events.length);
        expect(events[0]).to.be.instanceOf(view.Event).and.not.instanceOf(view.CustomEvent);
        expect(markupOf(main)).to.eql(before);
        expect(parts()).to.equal(partsBefore);
      });

      it('gives axe nothing to report after use', async () => {
        const { main, view } = await load(`<h1>Test</h1>${wrap()}`, {
          head: `${script}<script src="/node_modules/axe-core/axe.min.js"></script>`,
        });
        await use(main);
        const { violations } = await view.axe.run(view.document);
        expect([...violations].map(({ id, nodes }) => id + nodes[0].html)).to.eql([]);
      });
    });
  }
}
