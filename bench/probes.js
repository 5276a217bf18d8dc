// Runs in the measured page.
const drawn = () =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(0);
    }),
  );

const body = () => document.querySelector('tbody');

function shownRows() {
  const rows = [];
  for (let row = body().firstElementChild; row && rows.length < 100; row = row.nextElementSibling) {
    if (row.hasAttribute('data-ue-out')) continue;
    if (rows.push(row) === 25 && row.nextElementSibling?.hasAttribute('data-ue-out')) break;
  }
  return rows;
}
const look = () =>
  shownRows()
    .map((row) => row.firstElementChild.textContent)
    .join();

/** Times from `act` to the first frame that is drawn with other rows, and to the end of the work. */
async function timeChange(act, state) {
  const table = body().closest('table');
  const before = state();
  const result = { longest: 0 };
  const began = performance.now();
  act();
  for (let last = began; !result.finished;) {
    // Checked as the frame starts, so that work which waits for a timer isn't credited too soon.
    let hasChanged, isBusy;
    requestAnimationFrame(() => {
      hasChanged = state() !== before;
      isBusy = table.hasAttribute('aria-busy');
    });
    const now = await drawn();
    result.longest = Math.max(result.longest, now - last);
    last = now;
    if (hasChanged) result.first ??= now - began;
    if (hasChanged && !isBusy) result.finished = now - began;
  }
  return result;
}

const field = () =>
  [...document.querySelectorAll('[data-ue-added=search]')]
    .map(({ shadowRoot }) => shadowRoot?.querySelector('input'))
    .find(Boolean) ?? document.querySelector('input');

const bar = () => document.querySelector('[data-ue-added=search]')?.shadowRoot;

window.probes = {
  async idle() {
    for (let i = 0; i < 3; i++) await drawn();
  },

  /** From running the library to the next frame drawn. */
  async enhance(sources, start) {
    const began = performance.now();
    for (const source of [...sources, `(${start})()`]) (0, eval)(source);
    await new Promise((resolve) => setTimeout(resolve));
    // Our tooltips get their tab stops over several tasks.
    while (document.querySelector('has-tooltip p:last-child abbr:not([tabindex])')) await drawn();
    return (await drawn()) - began;
  },

  /** As a visitor does who reads a result. */
  pause: () => new Promise((resolve) => setTimeout(resolve, 1000)),

  shownCount: () => shownRows().length,

  async focusField() {
    field().focus();
    await new Promise((resolve) => setTimeout(resolve, 300));
  },

  type: (text) =>
    timeChange(() => {
      field().value = text;
      field().dispatchEvent(new InputEvent('input', { bubbles: true }));
    }, look),

  async openList() {
    const button = bar()?.querySelector('[part=filter]') ?? document.querySelector('.dtcc-button');
    button.focus();
    button.click();
    await new Promise((resolve) => setTimeout(resolve, 300));
  },

  tick(index) {
    const choices =
      bar()?.querySelectorAll('[part=choice] input') ??
      document.querySelectorAll('.dtcc-list-buttons button');
    return timeChange(() => choices[index].click(), look);
  },

  /** As a visitor's pointer does, before a click. */
  async approach(column) {
    const header = body().closest('table').tHead.rows[0].cells[column];
    header.dispatchEvent(new PointerEvent('pointerover', { bubbles: true }));
    await new Promise((resolve) => setTimeout(resolve, 300));
  },

  click(column, isPaged) {
    const cell = body().closest('table').tHead.rows[0].cells[column];
    const header = cell.querySelector('.datatable-sorter') ?? cell;
    const top = () =>
      body().firstElementChild.textContent +
      body().firstElementChild.nextElementSibling.textContent;
    const press = () => {
      // tablesorter listens to the button going down and up, and the others to the click.
      for (const type of ['mousedown', 'mouseup', 'click']) {
        header.dispatchEvent(
          new MouseEvent(type, { bubbles: true, cancelable: true, view: window }),
        );
      }
    };
    return timeChange(press, isPaged ? look : top);
  },

  isRight(column, kind) {
    const read = { text: String, number: Number, date: Date.parse }[kind];
    const values = [...body().rows].map((row) => read(row.cells[column].textContent));
    return (
      values.every((value, i) => !i || value >= values[i - 1]) ||
      values.every((value, i) => !i || value <= values[i - 1])
    );
  },

  async addRow() {
    const row = body().firstElementChild.cloneNode(true);
    const began = performance.now();
    body().append(row);
    const time = (await drawn()) - began;
    return row.nextElementSibling ? time : undefined;
  },
};
