// What the include costs a long article, beside a script that does only the unavoidable.
import { launch } from '../scripts/browser.mjs';
import { OURS } from './libraries.mjs';
import { watchMainThread } from './main-thread.mjs';
import { articlePage } from './pages.mjs';

/** Sets target and rel, draws an icon with CSS, and appends the header buttons. */
function baseline() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`a[target]::after{content:"";margin-left:.2em;border-left:.75em solid}
    th>button{all:unset;display:inline-block;width:1em;height:1em;margin-left:.2em}`);
  document.adoptedStyleSheets = [sheet];
  for (const link of document.links) {
    if (link.host === location.host) continue;
    link.target = '_blank';
    link.relList.add('noopener');
  }
  for (const header of document.querySelectorAll('th'))
    header.append(document.createElement('button'));
}

export const ARTICLE_SCRIPTS = { [OURS]: '/dist/browser/auto.js', baseline: '/baseline.js' };

const SCRIPT_EVENTS = /^(?:EvaluateScript|FunctionCall|RunMicrotasks|TimerFire)$/;

/** The main thread's tasks while `work` runs, in milliseconds, and whether each ran any script. */
async function tasksDuring(page, work) {
  await page.tracing.start({
    categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'],
  });
  await work();
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const scripts = traceEvents.filter(({ name, dur }) => dur && SCRIPT_EVENTS.test(name));
  const { pid, tid } = scripts[0];
  return traceEvents
    .filter(
      (event) => event.name === 'RunTask' && event.dur && event.pid === pid && event.tid === tid,
    )
    .map(({ ts, dur }) => ({
      time: dur / 1000,
      scriptTime: Math.max(
        0,
        ...scripts
          .filter((script) => script.ts >= ts && script.ts < ts + dur)
          .map((script) => script.dur / 1000),
      ),
    }));
}

export async function measureArticle(server, src, note) {
  server.pages['/article'] = articlePage();
  server.pages['/baseline.js'] = `(${baseline})()`;
  const browser = await launch();
  const page = await browser.newPage();
  await page.goto(`${server.origin}/article`);
  const thread = await watchMainThread(page);
  const before = await thread.settle();
  let after;

  const loading = await tasksDuring(page, async () => {
    await page.evaluate((src) => {
      const script = Object.assign(document.createElement('script'), { src });
      script.dataset.scope = 'body';
      document.head.append(script);
    }, src);
    after = await thread.settle();
  });
  const counts = await page.evaluate(() =>
    ['button', '[target]'].map((selector) => document.querySelectorAll(selector).length),
  );
  if (`${counts}` !== '60,700') throw new Error(`${src} left the article unfinished: ${counts}`);
  note('main thread (ms of CPU)', after.time - before.time);
  note('of which script (ms)', after.script - before.script);
  note('style recalculations (count)', after.styleCount - before.styleCount);
  note('layouts (count)', after.layoutCount - before.layoutCount);
  // The browser's own rendering is a task too, in which an observer's callback may take a moment.
  note(
    'longest task of script (ms)',
    Math.max(
      ...loading.filter(({ time, scriptTime }) => scriptTime > time / 10).map(({ time }) => time),
    ),
  );

  const toggling = await page.evaluate(async () => {
    const began = performance.now();
    document.body.classList.toggle('scrolled');
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now() - began;
  });
  note('a class on body (ms)', toggling);
  await browser.close();
}
