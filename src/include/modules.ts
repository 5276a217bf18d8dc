// Loads the AMD modules beside the include. They come as classic scripts, since those need no CORS
// headers, work from file://, and unlike `import()` can be tried again after a failure.
import { warn } from '../base/element/warn.js';

export type Factory = (...imports: unknown[]) => unknown;
type Definition = [names: string[], factory: Factory];

interface TrustedTypes {
  createPolicy(
    name: string,
    rules: { createScriptURL(url: string): string },
  ): { createScriptURL(url: string): string };
}

const TIMEOUT_MS = 20_000;

export interface Loader {
  load(name: string): Promise<unknown>;
  /** Runs a module that is at hand and imports nothing, and gives its exports. */
  define(name: string, factory: Factory): unknown;
}

export function createLoader(include: HTMLScriptElement): Loader {
  const modules = new Map<string, Promise<unknown>>();
  // A caching plugin may move the include, or put its text into the page.
  const folder = new URL(
    include.dataset.base?.replace(/\/?$/, '/') ?? include.src,
    include.baseURI,
  );
  let policy: ReturnType<TrustedTypes['createPolicy']> | undefined;

  const fetchDefinition = (address: string): Promise<Definition> =>
    new Promise((resolve, reject) => {
      const { trustedTypes } = window as { trustedTypes?: TrustedTypes };
      try {
        policy ??= trustedTypes?.createPolicy('unobtrusive-elements', {
          createScriptURL: (url) => url,
        });
      } catch {
        // The page allows no such policy, and may not need one.
      }
      const script = Object.assign(document.createElement('script'), {
        src: policy?.createScriptURL(address) ?? address,
        nonce: include.nonce,
        crossOrigin: include.crossOrigin,
        // Each file starts by calling `document.currentScript.define`, so no global is needed.
        define: (names: string[] | Factory, factory: Factory) =>
          resolve(factory ? [names as string[], factory] : [[], names as Factory]),
      });
      // A script that has defined its module has resolved the promise by then.
      const end = (): void => {
        script.remove();
        reject(new Error(address));
      };
      script.onload = script.onerror = end;
      setTimeout(end, TIMEOUT_MS);
      document.head.append(script);
    });

  async function run(name: string): Promise<unknown> {
    const address = new URL(`${name}.js`, folder).href;
    const [names, factory] = await fetchDefinition(address).catch((error: unknown) => {
      warn(
        include,
        `${address} did not load, so the page stays plain HTML. Publish the lazy folder, or set data-base.`,
      );
      throw error;
    });
    const exports = {};
    // The build lists a module's imports after it, so that they all come in one round trip.
    const require = (
      others: string[],
      resolve: (first: unknown) => void,
      reject: () => void,
    ): unknown => Promise.all(others.map(load)).then(([first]) => resolve(first), reject);
    const imports = names.map((other) =>
      other === 'exports' ? exports : other === 'require' ? require : load(other),
    );
    factory(...(await Promise.all(imports)));
    return exports;
  }

  function load(name: string): Promise<unknown> {
    if (!modules.has(name)) {
      modules.set(name, run(name));
      modules.get(name)!.catch(() => modules.delete(name));
    }
    return modules.get(name)!;
  }

  function define(name: string, factory: Factory): unknown {
    const exports = {};
    factory(exports);
    modules.set(name, Promise.resolve(exports));
    return exports;
  }
  return { load, define };
}
