/** Matches the elements that can belong to a form. */
export const FIELD = 'input,select,textarea,button,fieldset,output,object';

export type Field = Element & { form: HTMLFormElement | null };
