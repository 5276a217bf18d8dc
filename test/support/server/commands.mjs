// Real input in every engine, and the DevTools protocol in Chromium. The stock commands can't hold
// a key down through WebDriver, which Shift-click needs.
const WEBDRIVER_KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageDown: '\uE00F',
  Home: '\uE011',
  Delete: '\uE017',
  ArrowLeft: '\uE012',
  ArrowDown: '\uE015',
  ArrowRight: '\uE014',
  Meta: '\uE03D',
};
const BUTTONS = ['left', 'middle', 'right'];

async function withPuppeteer({ mouse, keyboard }, [action, a, b]) {
  if (action === 'move') await mouse.move(a, b);
  else if (action === 'double') await mouse.click(a, b, { count: 2 });
  else if (action === 'down' || action === 'up') await mouse[action]({ button: BUTTONS[a] });
  else await keyboard[action === 'keyDown' ? 'down' : 'up'](a === 'Space' ? ' ' : a);
}

const CLICK = [
  ['down', 0],
  ['up', 0],
];

function withWebDriver(driver, given) {
  const steps = given.flatMap((step) =>
    step[0] === 'double' ? [['move', ...step.slice(1)], ...CLICK, ...CLICK] : [step],
  );
  const pause = { type: 'pause', duration: 0 };
  const pointer = steps.map(([action, a, b]) => {
    if (action === 'move') return { type: 'pointerMove', duration: 0, x: a, y: b };
    return action.startsWith('key')
      ? pause
      : { type: action === 'down' ? 'pointerDown' : 'pointerUp', button: a };
  });
  const keys = steps.map(([type, key]) =>
    type.startsWith('key') ? { type, value: WEBDRIVER_KEYS[key] ?? key } : pause,
  );
  return driver.performActions([
    { type: 'key', id: 'keyboard', actions: keys },
    { type: 'pointer', id: 'mouse', actions: pointer },
  ]);
}

const sessions = new WeakMap();

export const commandsPlugin = {
  name: 'input-and-devtools',
  async executeCommand({ command, payload, session: { browser, id } }) {
    if (command === 'input') {
      if (browser.type === 'webdriver') await withWebDriver(browser.driver, payload);
      else for (const step of payload) await withPuppeteer(browser.getPage(id), step);
      return true;
    }
    if (command === 'front') {
      if (browser.type !== 'webdriver') await browser.getPage(id).bringToFront();
      return true;
    }
    if (command === 'devtools') {
      const page = browser.getPage(id);
      if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
      return sessions.get(page).send(payload.method, payload.parameters);
    }
  },
};
