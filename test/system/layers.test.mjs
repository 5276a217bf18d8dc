import { ESLint } from 'eslint';
import assert from 'node:assert/strict';
import { test } from 'node:test';

const eslint = new ESLint();

for (const [filePath, path, isAllowed] of [
  ['src/elements/has-tooltip/a.ts', '../../base/marks.js', true],
  ['src/elements/has-tooltip/a.ts', '../safe-popup/events.js', false],
  ['src/elements/has-tooltip/input/a.ts', '../../safe-popup/events.js', false],
  ['src/elements/has-tooltip/a.ts', '../../index.js', false],
  ['src/table/rows/a.ts', '../../values/kind.js', true],
  ['src/table/header/a.ts', '../rows/spans.js', false],
  ['src/table/rows/a.ts', '../header/header.js', true],
  ['src/table/a.ts', '../elements/sortable-table/events.js', false],
  ['src/base/a.ts', '../table/header.js', false],
  ['src/values/a.ts', '../base/marks.js', false],
  ['src/toolkit/events/a.ts', '../../values/memo.js', false],
]) {
  test(`${filePath} ${isAllowed ? 'may' : 'may not'} import ${path}`, async () => {
    const [{ messages }] = await eslint.lintText(`import '${path}';`, { filePath });
    assert.deepEqual(
      messages.map(({ ruleId }) => ruleId),
      isAllowed ? [] : ['no-restricted-imports'],
    );
  });
}

test('an import that leads back to its file is refused, even of a type', async () => {
  const code = "import type { RowModel } from './row-model.js';\nexport type Model = RowModel;";
  const [{ messages }] = await eslint.lintText(code, { filePath: 'src/table/rows/hider.ts' });
  assert.deepEqual(
    messages.map(({ ruleId }) => ruleId),
    ['local/no-import-circles'],
  );
});
