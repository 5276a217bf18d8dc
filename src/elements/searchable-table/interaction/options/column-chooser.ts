// The list that `column-chooser` asks for.
import type { Drawing } from '../../../../base/element/draw.js';
import { isHidden } from '../../../../table/cells/parts.js';
import type { ControlProps } from '../controls/props.js';
import { checklist, type Choice } from './checklist.js';
import { hiddenColumnsOf } from '../chosen-columns.js';

export { styles } from './checklist.js';
export { HiddenColumns } from './hidden-columns.js';

export function columnChooser(props: ControlProps): Drawing[] {
  const { contents, actions, message, format } = props;
  const hidden = hiddenColumnsOf(props);
  // The columns under one header cell come and go together. One that the author hid is not the visitor's to show.
  const headers = contents.columns.filter(
    ({ cell }, x, columns) => cell && !isHidden(cell) && cell !== columns[x - 1]?.cell,
  );
  const shownCount = headers.filter(({ index }) => !hidden.includes(index)).length;
  const choices = (): Choice[] =>
    headers.map(({ index, cell, name }) => {
      const covered = contents.columns
        .filter((column) => column.cell === cell)
        .map((column) => column.index);
      const others = hidden.filter((column) => !covered.includes(column));
      const isChecked = !hidden.includes(index);
      return {
        label: name || message('column', { number: format(index + 1) }),
        isChecked,
        isLocked: isChecked && shownCount === 1,
        toggle: () =>
          actions.hideColumns(isChecked ? [...others, ...covered].sort((a, b) => a - b) : others),
      };
    });
  const name = message('columns');
  // A visitor who did not hide them should know that there are more.
  const text =
    shownCount < headers.length
      ? `${name} (${format(shownCount)}/${format(headers.length)})`
      : name;
  return checklist({ id: 'columns', part: 'columns', name, text, choices }, props);
}
