// Runs in the measured page, before its own scripts. It judges by what the page shows, so that the
// code's files and elements can change without it.
window.watchPage = (name, side, expected) => {
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const deep = (selector, root = document) => [
    ...all(selector, root),
    ...all(':not(tr, td)', root).flatMap(({ shadowRoot }) =>
      shadowRoot ? deep(selector, shadowRoot) : [],
    ),
  ];
  const every = (list, test) => list.length > 0 && list.every(test);
  const same = (a, b) => a.join() === b.join();
  const shows = (element) =>
    element?.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  const hasGlyph = (element) =>
    ['::before', '::after'].some((pseudo) => getComputedStyle(element, pseudo).content !== 'none');
  const hasIcon = (element) =>
    [element, ...all('*', element)].some((part) => part.localName === 'svg' || hasGlyph(part));
  const textOf = (element) =>
    [element, ...all('slot', element).flatMap((slot) => slot.assignedNodes())]
      .map((node) => node.textContent)
      .join('');
  const column = (index) =>
    all('main tbody tr')
      .filter((row) => row.checkVisibility())
      .map((row) => row.cells[index]?.textContent);
  const tags = () => column(5);

  function isOnScreen(element) {
    const { top, bottom, width } = element.getBoundingClientRect();
    return shows(element) && width > 0 && bottom > 0 && top < innerHeight;
  }

  const parts = {
    ours: {
      reference: 'main sup a',
      picture: 'main figure a[aria-haspopup]',
      note: '[part~=preview]',
      field: '[part~=field]',
      filter: '[part~=filter]',
      more: '[part~=more]',
      next: '[part~=next]',
    },
    peers: {
      reference: '.littlefoot__button',
      // GLightbox leaves no mark. It starts in the same task as the others.
      picture: 'main figure a',
      note: '.littlefoot__popover',
      field: '.dt-search input',
      filter: '.dtcc-button',
      more: '.dtcc-button',
      next: '.dt-paging .next',
    },
  }[side];

  const prose = {
    "links' icons": () =>
      every(all('main a[href^="https:"]'), (link) => link.target === '_blank' && hasIcon(link)),
    // An abbreviation needs a stop only where it is first used.
    "titles' tab stops": () =>
      every(all('main > p:first-of-type abbr'), (abbr) => abbr.tabIndex === 0),
    notes: () => shows(document.querySelector(parts.reference)),
  };
  const arrows = () => every(all('main thead th'), hasIcon);

  // The cheap checks come first, since they run in every frame of the load that is being timed.
  const { needs, target, isAnswered } = {
    prose: {
      needs: prose,
      target: parts.reference,
      isAnswered: () =>
        deep(parts.note).some((box) => isOnScreen(box) && textOf(box).includes(expected.note)),
    },
    table: {
      needs: { ...prose, arrows },
      target: 'main th:nth-child(2)',
      isAnswered: () =>
        same(column(1), expected.heights) || same(column(1).reverse(), expected.heights),
    },
    data: {
      needs: {
        arrows,
        'search field': () => deep(parts.field).some(shows),
        // On a phone, they may be folded behind a button.
        filters: () =>
          deep(parts.filter).length === expected.filters &&
          deep(`${parts.filter}, ${parts.more}`).some(shows),
        pager: () => deep(parts.next).some(shows),
        'first page': () => same(tags(), expected.firstPage),
        'a fit to the screen': () => document.documentElement.scrollWidth <= screen.width,
      },
      target: parts.field,
      isAnswered: () => same(tags(), expected.found),
    },
  }[name];

  const missing = () =>
    document.readyState === 'loading' ? 'HTML' : Object.keys(needs).find((need) => !needs[need]());

  /** When the first frame that passes `test` began, and when it had been drawn. */
  const firstFrame = (test) =>
    new Promise((resolve) => {
      requestAnimationFrame(function check() {
        if (!test()) return requestAnimationFrame(check);
        const began = performance.now();
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve({ began, drawn: performance.now() });
        port2.postMessage(0);
      });
    });

  window.probes = {
    missing,
    ready: firstFrame(() => !missing()),

    targetPoint() {
      const [element] = deep(target);
      if (!isOnScreen(element)) throw new Error(`${target} is not on the screen.`);
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    },

    targetHasFocus: () => deep(target)[0].matches(':focus'),

    /** Times the next input from its own stamp, so that a wait for a busy main thread counts. */
    timeAnswer(type) {
      if (all(parts.picture).length < document.images.length)
        throw new Error('The pictures are still not enhanced.');
      if (isAnswered()) throw new Error('The page shows the answer before any input.');
      window.probes.answer = new Promise((resolve) =>
        addEventListener(
          type,
          async ({ timeStamp }) => resolve((await firstFrame(isAnswered)).drawn - timeStamp),
          { capture: true, once: true, passive: true },
        ),
      );
    },
  };
};
