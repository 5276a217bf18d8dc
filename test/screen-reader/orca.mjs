// Orca and a browser on a virtual screen. Keys are real, and speech comes back as text.
import { execFileSync, spawn } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { chromiumArguments, chromiumPath, firefoxPath } from '../../scripts/programs.mjs';

const STOP = '<stop>';
const QUIET_MS = 450;
const TYPING_MS = 250;

const PREFERENCES = {
  speechServerFactory: 'voice',
  enableKeyEcho: false,
  enableSound: false,
  enableBraille: false,
  sayAllOnLoad: false,
  pageSummaryOnLoad: false,
};

const BROWSERS = {
  chromium: () => ({
    executablePath: chromiumPath(),
    args: [...chromiumArguments, '--test-type', '--disable-gpu', '--force-renderer-accessibility'],
  }),
  firefox: () => ({
    browser: 'firefox',
    executablePath: firefoxPath(),
    extraPrefsFirefox: { 'accessibility.force_disabled': -1, 'browser.newtab.preload': false },
  }),
};

function makeHome() {
  const home = mkdtempSync(join(tmpdir(), 'unobtrusive-orca-'));
  const profile = { profile: ['Default', 'default'], ...PREFERENCES };
  const settings = { general: PREFERENCES, profiles: { default: profile } };
  copyFileSync(new URL('voice.py', import.meta.url), join(home, 'voice.py'));
  writeFileSync(
    join(home, 'user-settings.conf'),
    JSON.stringify({ ...settings, pronunciations: {}, keybindings: {} }),
  );
  // Openbox's own keys would swallow those that move through a table.
  writeFileSync(
    join(home, 'rc.xml'),
    '<openbox_config xmlns="http://openbox.org/3.4/rc"><keyboard/></openbox_config>',
  );
  return home;
}

export async function startListening(engine) {
  const home = makeHome();
  const env = {
    ...process.env,
    HOME: home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
  };
  const options = { env, cwd: home, stdio: ['ignore', 'pipe', 'ignore'] };
  const manager = spawn('openbox', ['--config-file', 'rc.xml'], options);
  const orca = spawn('orca', ['--user-prefs', home], options);
  const lines = [];
  let lastSpoken = 0;
  createInterface(orca.stdout).on('line', (line) => {
    lines.push(line);
    lastSpoken = Date.now();
  });

  /** What is said from now until Orca goes quiet, without what an interruption cut off. */
  async function hear({ wait = 0, patience = 2500 } = {}) {
    const began = Date.now();
    await pause(wait);
    const hasSpoken = () => lines.some((line) => line && line !== STOP);
    while (!hasSpoken() && Date.now() - began < patience) await pause(30);
    while (Date.now() - lastSpoken < QUIET_MS) await pause(30);
    const said = lines.splice(0);
    return said
      .slice(said.findLastIndex((line, i) => line === STOP && i < said.length - 1) + 1)
      .filter((line) => line && line !== STOP)
      .join(' ');
  }

  async function press(key, timing) {
    lines.length = 0;
    execFileSync('xdotool', ['key', key]);
    const heard = await hear(timing);
    if (process.env.TRANSCRIPT) console.log(`[${key}] ${heard}`);
    return heard;
  }

  if (!(await hear({ patience: 30_000 }))) throw new Error('Orca did not start.');
  const browser = await puppeteer.launch({
    ...BROWSERS[engine](),
    headless: false,
    defaultViewport: null,
    env,
  });
  const [page] = await browser.pages();
  // Firefox starts with the focus in its address bar, and Orca may miss its first page.
  await page.goto('data:text/html,<title>Start</title><p>Start');
  await hear({ wait: 2000 });
  execFileSync('xdotool', ['mousemove', '500', '450', 'click', '1', 'mousemove', '0', '0']);
  await hear();

  return {
    page,
    press,
    hear,
    /** Opens a page, and gives what is said as it loads. Reading then starts from the top. */
    async open(address) {
      lines.length = 0;
      await page.goto(address);
      await page.bringToFront();
      await pause(1200);
      const said = lines.filter((line) => line !== STOP).join(' ');
      await hear({ patience: 0 });
      await press('ctrl+Home');
      return said;
    },
    /** Presses a key until `pattern` is heard, and gives all that was said on the way. */
    async pressUntil(key, pattern, most = 40) {
      const said = [];
      while (said.length < most && !pattern.test(said.at(-1) ?? '')) said.push(await press(key));
      if (!pattern.test(said.at(-1))) throw new Error(`No ${pattern} in:\n${said.join('\n')}`);
      return said;
    },
    /** Types at a person's pace, and gives what follows the last letter. */
    async type(text) {
      for (const letter of text.slice(0, -1)) {
        execFileSync('xdotool', ['type', letter]);
        await pause(TYPING_MS);
      }
      return press(text.at(-1), { wait: 1500 });
    },
    async close() {
      await browser.close();
      for (const child of [orca, manager]) child.kill('SIGKILL');
      await pause(500);
      rmSync(home, { recursive: true, force: true });
    },
  };
}
