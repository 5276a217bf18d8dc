import { chromeLauncher } from '@web/test-runner';
import { spawn } from 'node:child_process';
import {
  chromiumArguments,
  chromiumPath,
  firefoxPath,
  requireProgram,
} from '../../../scripts/programs.mjs';
import { freePort, untilListening } from '../../../scripts/ports.mjs';

const defaultViewport = { width: 800, height: 600 };

export const launchers = {
  chromium: () =>
    chromeLauncher({
      launchOptions: {
        executablePath: chromiumPath(),
        args: chromiumArguments,
        ignoreDefaultArgs: ['--hide-scrollbars'],
        defaultViewport,
      },
    }),

  firefox() {
    const launcher = chromeLauncher({
      launchOptions: {
        browser: 'firefox',
        executablePath: firefoxPath(),
        args: [],
        defaultViewport,
      },
    });
    return Object.assign(launcher, { name: 'Firefox' });
  },

  async webkit() {
    const driver = requireProgram({
      title: 'WebKitWebDriver',
      names: ['WebKitWebDriver'],
      packages: ['webkit2gtk-driver'],
    });
    const xvfb = requireProgram({
      title: 'Xvfb',
      names: ['xvfb-run'],
      packages: ['xvfb', 'xauth'],
    });
    const port = await freePort();
    const child = spawn(xvfb, ['-a', '-s', '-screen 0 1400x1100x24', driver, `--port=${port}`], {
      detached: true,
      stdio: 'ignore',
    });
    child.unref();
    process.on('exit', () => process.kill(-child.pid));
    await untilListening(port);

    const { webdriverLauncher } = await import('@web/test-runner-webdriver');
    return webdriverLauncher({
      hostname: '127.0.0.1',
      port,
      path: '/',
      capabilities: { browserName: 'MiniBrowser', 'wdio:enforceWebDriverClassic': true },
    });
  },
};
