// Runs the screen reader tests on a virtual screen. Arguments name the browsers; the default is both.
import { spawnSync } from 'node:child_process';
import { requireProgram } from './programs.mjs';

const packages =
  `orca at-spi2-core gsettings-desktop-schemas xvfb xauth x11-xkb-utils xdotool dbus-x11
  openbox procps`.split(/\s+/);
for (const name of ['orca', 'xvfb-run', 'xdotool', 'dbus-run-session', 'openbox'])
  requireProgram({ title: name, names: [name], packages });

const engines = process.argv.length > 2 ? process.argv.slice(2) : ['chromium', 'firefox'];

// One user can run only one Orca at a time.
for (const engine of engines) {
  console.log(`\n${engine}`);
  const command = ['dbus-run-session', '--', 'node', 'test/screen-reader/listening.test.mjs'];
  const { status } = spawnSync('xvfb-run', ['-a', '-s', '-screen 0 1280x1000x24', ...command], {
    // The session's services chatter on the error stream.
    stdio: ['ignore', 'inherit', 'ignore'],
    env: { ...process.env, ENGINE: engine },
  });
  if (status !== 0) process.exitCode = 1;
}
