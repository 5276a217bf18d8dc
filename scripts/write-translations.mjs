// Writes the entry for each language, which hands its strings to the elements.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';

const folder = 'dist/esm/translations';
mkdirSync(folder);
for (const file of readdirSync('src/locales').filter((name) => name !== 'messages.ts')) {
  const language = file.replace('.ts', '');
  writeFileSync(
    `${folder}/${language}.js`,
    `import { provide } from '../include/provide.js';\nimport messages from '../locales/${language}.js';\n\nexport default provide('${language}', messages);\n`,
  );
  writeFileSync(
    `${folder}/${language}.d.ts`,
    `declare const messages: import('../locales/messages.js').Messages;\nexport default messages;\n`,
  );
}
