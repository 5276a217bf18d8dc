// Frameworks mark where each item of a list begins and ends with comments and empty texts.
import { isComment, isText } from '../../toolkit/nodes/tree.js';

/** What frameworks write in such a comment: nothing; Vue's and Svelte's brackets; Lit's, React's, Angular's, Knockout's and Livewire's words. */
const MARKER =
  /^(?:|\[(?:!|-?\d+)?|\]|v-if|\?(?:lit\$.*)?|\/?lit-(?:part|node).*|\/?\$[?!]?|\/|(?:ng-)?container|bindings=.*| ?(?:ko |\/ko).*|\[if (?:END)?BLOCK\].*)$/s;

export const isMarker = (node: Node): boolean =>
  isText(node) ? node.length === 0 : isComment(node) && MARKER.test(node.data);
