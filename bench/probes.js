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

  /** As a visitor's pointer does, before a click. */
  async approach(column) {
    const header = body().closest('table').tHead.rows[0].cells[column];
    header.dispatchEvent(new PointerEvent('pointerover', { bubbles: true }));
    await new Promise((resolve) => setTimeout(resolve, 300));
  },

  async click(column) {
    const table = body().closest('table');
    const top = () => [body().firstElementChild, body().firstElementChild.nextElementSibling];
    const before = top();
    const result = { longest: 0 };
    const header = table.tHead.rows[0].cells[column];
    const began = performance.now();
    // tablesorter listens to the button going down and up, and the others to the click.
    for (const type of ['mousedown', 'mouseup', 'click']) {
      header.dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true, view: window }));
    }
    for (let last = began; !result.finished;) {
      // Checked as the frame starts, so that a sort which waits for a timer isn't credited too soon.
      let isSorted, isBusy;
      requestAnimationFrame(() => {
        isSorted = top().some((row, i) => row !== before[i]);
        isBusy = table.hasAttribute('aria-busy');
      });
      const now = await drawn();
      result.longest = Math.max(result.longest, now - last);
      last = now;
      if (isSorted) result.first ??= now - began;
      if (isSorted && !isBusy) result.finished = now - began;
    }
    return result;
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
