/** The stand-in page, as the seam sees it. */
import type { Page } from '../page';
import { catchFileDialog, send } from './events/activation';
import { cancelModal } from './events/disclosure';
import { commitEdit, moveFocus } from './events/focus';
import { lightDismiss } from './events/popover';
import { submit } from './events/submit';
import { isUnheard } from './events/travel';
import { attributeNames, getAttribute } from './model/attributes';
import { isChecked, isIndeterminate } from './model/checked';
import { replaceText } from './model/editing';
import { pointAt } from './model/hover';
import { innerHtml } from './model/markup';
import { isSelected, selectedOptions, setSelected } from './model/options';
import { ScriptNode } from './model/script-nodes';
import { compileSelector } from './model/selectors';
import { focusedNode, pagePart, skeleton } from './model/skeleton';
import { standInOf } from './model/stand-in-of';
import { stateOf } from './model/state';
import { isValid } from './model/validity';
import { defaultValueOf, filesOf, selectionOf, setValue, shownText, valueOf } from './model/value';
import { declarationsOf, readStyles, spellStyle, writtenStyle } from './styles/seam';

export const standInPage: Page = {
  isReal: false,
  window: skeleton.window,
  document: skeleton.document,
  get body() {
    return pagePart('body');
  },
  domNodeOf: (node) => standInOf(node),
  createContainer: () => new ScriptNode(''),

  getAttribute,
  attributeNames,
  innerHtml,
  compileSelector,

  readStyles,
  declarationsOf,
  spellStyle,
  writtenStyle,

  getValue: valueOf,
  setValue,
  defaultValueOf,
  shownText,
  replaceText,
  selectionOf,
  select(node, selection) {
    stateOf(node).selection = selection;
  },
  isChecked,
  isIndeterminate,
  selectedOptions,
  isSelected,
  setSelected,
  filesOf,
  setFiles(input, files) {
    stateOf(input).files = files;
  },
  isValid,

  send,
  isUnheard,
  focusedNode,
  moveFocus,
  commitEdit,
  forgetEdit(field) {
    stateOf(field).valueBeforeEdit = undefined;
  },
  submit: (form) => submit(form, null),
  cancelModal,
  pointAt,
  lightDismiss,
  catchFileDialog,
};
