import { FIELD, type Field } from '../../base/element/fields.js';
import { rootOf } from '../../toolkit/nodes/tree.js';
import { uniqueId } from '../../toolkit/nodes/unique-id.js';
import { LimitError } from '../cells/grid.js';

/**
 * With `<table><form>` or `<form><tr>`, the parser ties fields to a form that is not their ancestor,
 * and moving either unties them. A `form` attribute makes the tie last. It is never taken off again,
 * because that would untie them too.
 */
export function tieFields(table: HTMLTableElement): void {
  if (!rootOf(table).querySelector('form')) return;
  const forms = [...table.getElementsByTagName('form')];
  // A field named "elements" or "id" would hide the form's own property.
  const elementsOf = (form: HTMLFormElement): Field[] => [
    ...(Reflect.get(Object.getPrototypeOf(form), 'elements', form) as Iterable<Field>),
  ];
  const loose = [...table.querySelectorAll<Field>(FIELD), ...forms.flatMap(elementsOf)].filter(
    (field) => field.form && !field.hasAttribute('form') && field.closest('form') !== field.form,
  );

  const ids = new Map<Element, string>();
  for (const form of new Set(loose.map((field) => field.form!))) {
    const id = form.getAttribute('id');
    if (id && rootOf(table).getElementById(id) !== form) {
      throw new LimitError(
        `Moving this table's rows would take their fields out of their form, whose id "${id}" is not unique. Give the form an id of its own`,
      );
    }
    ids.set(form, id || uniqueId());
  }
  const ties = loose.map((field) => [field, ids.get(field.form!)!] as const);
  for (const [form, id] of ids) form.setAttribute('id', id);
  for (const [field, id] of ties) field.setAttribute('form', id);
}
