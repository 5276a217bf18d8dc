// Finds the browsers and servers that tests drive, and installs Debian's when that is allowed.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const isRoot = process.getuid?.() === 0;

const locate = (names) =>
  names
    .flatMap((name) =>
      /[\\/]/.test(name) ? name : process.env.PATH.split(delimiter).map((dir) => join(dir, name)),
    )
    .find(existsSync);

/** The path of the first of `names` (commands or full paths) that exists. */
export function requireProgram({ title, names, packages, variable }) {
  const chosen = variable && process.env[variable];
  if (chosen && !existsSync(chosen)) fail(`${variable} is "${chosen}", but there is no such file.`);
  if (chosen) return chosen;

  if (!locate(names) && isRoot && locate(['apt-get'])) {
    const options = {
      stdio: 'inherit',
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    };
    execFileSync('apt-get', ['update'], options);
    execFileSync('apt-get', ['install', '-y', '--no-install-recommends', ...packages], options);
  }
  return (
    locate(names) ??
    fail(
      `${title} was not found. On Debian, run: sudo apt-get install ${packages.join(' ')}` +
        (variable ? `\nElsewhere, install ${title}, or set ${variable} to its executable.` : ''),
    )
  );
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

export const chromiumPath = () =>
  requireProgram({
    title: 'Chrome or Chromium',
    variable: 'CHROME_PATH',
    packages: ['chromium', 'fonts-liberation'],
    names: [
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      '/opt/google/chrome/chrome',
      '/snap/bin/chromium',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map(
        (folder) => `${process.env[folder]}\\Google\\Chrome\\Application\\chrome.exe`,
      ),
    ],
  });

export const chromiumArguments = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  // Chromium refuses to start its sandbox as root.
  ...(isRoot ? ['--no-sandbox'] : []),
];

export const firefoxPath = () =>
  requireProgram({
    title: 'Firefox',
    variable: 'FIREFOX_PATH',
    packages: ['firefox-esr'],
    names: ['firefox-esr', 'firefox', '/Applications/Firefox.app/Contents/MacOS/firefox'],
  });
