import { expect } from '@open-wc/testing';
import { parseEvent } from '../../src/toolkit/events/parse.ts';
import { defineModifier, emit, listen, ready } from '../../src/toolkit.ts';
import { click } from '../support/input.js';
import { mount, openFrame, pause, serve, until } from '../support/page.js';
import { fc, forAll } from '../support/property.js';

function counter(name, options) {
  const target = new EventTarget();
  const seen = [];
  const stop = listen(target, name, (event) => seen.push(event.detail), options);
  return {
    seen,
    stop,
    fire: (...details) => details.forEach((detail) => emit(target, 'go', detail)),
  };
}

describe('listen', () => {
  it('runs functions and objects in order, once each, beside onclick', async () => {
    const button = (await mount('<button>Go</button>'))('button');
    const calls = [];
    button.onclick = () => calls.push('onclick');
    function handler() {
      calls.push(this);
    }
    const object = {
      handleEvent() {
        calls.push(this);
      },
    };
    for (let i = 0; i < 2; i++) {
      listen(button, 'click', handler);
      listen(button, i ? 'click:throttle:once' : 'click:once:throttle', object);
    }
    await click(button);
    expect(calls).to.eql(['onclick', button, object]);
  });

  it('stops by its function or a signal, and can start again', () => {
    const controller = new AbortController();
    const [first, second] = [counter('go'), counter('go', { signal: controller.signal })];
    first.stop();
    controller.abort();
    const third = counter('go', { signal: controller.signal });
    for (const { fire, seen } of [first, second, third]) expect((fire(1), seen)).to.eql([]);

    let count = 0;
    const handler = () => count++;
    for (let i = 0; i < 2; i++) {
      listen(document, 'again', handler, { once: true });
      emit(document, 'again');
    }
    expect(count).to.equal(2);
  });

  it('throttles from the first event, and pauses until the last', async () => {
    const [throttled, paused, stopped] = [
      counter('go:throttle(40)'),
      counter('go:pause(20)'),
      counter('go:pause(5)'),
    ];
    for (const { fire } of [throttled, paused, stopped]) fire(1, 2, 3);
    stopped.stop();
    expect([throttled.seen, paused.seen]).to.eql([[1], []]);
    await until(() => paused.seen.length);
    await pause(60);
    throttled.fire(4);
    expect([throttled.seen, paused.seen, stopped.seen]).to.eql([[1, 4], [3], []]);
  });

  for (const name of [
    'click:once:relay(a:not([title=":)"]))',
    'click:pause(1):relay(a:not([title=":)"])):once',
  ]) {
    it(`relays across a shadow root, spending once only on a match: ${name}`, async () => {
      const $ = await mount('<a title=":)">no</a> <span></span>');
      $('span').attachShadow({ mode: 'open' }).innerHTML = '<a><b>yes</b></a>';
      const link = $('span').shadowRoot.firstChild;
      const matches = [];
      listen($.root, name, function () {
        matches.push(this);
      });
      for (const target of [$('a'), link, link]) await click(target);
      await pause(20);
      expect(matches).to.eql([link]);
    });
  }

  it('takes names with colons, and modifiers of one’s own', () => {
    defineModifier(
      'above',
      (next, least) => (event, element) => event.detail > least && next(event, element),
    );
    const seen = [];
    listen(document, 'turbo:load:once:above(1)', (event) => seen.push(event.detail));
    for (const detail of [1, 2, 3]) emit(document, 'turbo:load', detail);
    expect(seen).to.eql([2]);
  });

  for (const modifier of [
    'throttle(soon)',
    'pause(-1)',
    'relay([)',
    'relay()',
    'relay(a',
    'once(2)',
    'constructor(1)',
  ]) {
    it(`names the malformed modifier :${modifier}`, () => {
      expect(() => listen(document, `click:${modifier}`, () => {})).to.throw(SyntaxError, modifier);
    });
  }

  it('parses any chain back to its parts, and anything else to a result or a SyntaxError', () => {
    const known = (word) => ['once', 'relay'].includes(word);
    const call = fc.constantFrom(
      ['once', undefined],
      ['relay', 'a:is(b,c)'],
      ['relay', '[x=")"]'],
      ['relay', String.raw`.a\:b\(`],
    );
    forAll(fc.constantFrom('click', 'a:b:c', '__proto__'), fc.array(call), (type, calls) => {
      const text = [
        type,
        ...calls.map(([word, argument]) => (argument ? `${word}(${argument})` : word)),
      ].join(':');
      expect(parseEvent(text, known)).to.eql([type, calls]);
    });
    forAll(
      fc.string({
        unit: fc.constantFrom(...':()"\'\\a', ':once', ':relay', ':__proto__'),
        size: 'medium',
      }),
      (text) => {
        try {
          listen(new EventTarget(), text, () => {})();
        } catch (error) {
          expect(error).to.be.instanceOf(SyntaxError);
        }
      },
    );
  });
});

describe('emit and ready', () => {
  it('emit bubbles, and is false once cancelled', async () => {
    const $ = await mount('<p></p>');
    expect(emit($('p'), 'save')).to.equal(true);
    listen($.root, 'save', (event) => event.preventDefault());
    expect(emit($('p'), 'save')).to.equal(false);
  });

  it('ready waits for the parser, and resolves at once afterwards', async () => {
    const { contentDocument: doc } = await openFrame(await serve('<p>'));
    let isReady = false;
    doc.open();
    doc.write('<p>');
    ready(doc).then(() => (isReady = true));
    await pause(20);
    expect(isReady).to.equal(false);
    doc.close();
    await until(() => isReady);
    await ready(doc);
  });
});
