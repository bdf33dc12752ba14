/** The environment's own page, as the seam sees it. */
import type { HostNode } from 'furrow';

import { optionsOf } from '../html/options';
import { checkingSelector } from '../html/selector';
import type { Page } from '../page';
import { getValue, isSelected, isValid, setSelected, setValue } from './controls';
import { commitEdit, forgetEdit, replaceText, select, selectionOf, shownText } from './editing';
import { topLayerActions } from './environment';
import { catchFileDialog, pageDocument, pageWindow, send, submit } from './events';
import { filesOf, setFiles } from './files';
import { focusedNode, moveFocus } from './focus';
import { realNodeOf, viewAsContainer, viewOf } from './nodes';
import { declarationsOf, readStyles, spellStyle, writtenStyle } from './styles';
import { createDiv } from '../events/unspied';

function compileSelector(selector: string): (node: HostNode) => boolean {
  checkingSelector(selector, () => createDiv(pageDocument()).matches(selector));
  return (node) => realNodeOf(node).matches(selector);
}

export const realPage: Page = {
  isReal: true,
  get window() {
    return viewOf(pageWindow());
  },
  get document() {
    return viewOf(pageDocument());
  },
  get body() {
    return viewOf(pageDocument().body);
  },
  domNodeOf: realNodeOf,
  createContainer: () => viewAsContainer(createDiv(pageDocument())),

  // A document, a fragment and a window have no attributes.
  getAttribute: (node, name) => realNodeOf(node).getAttribute?.(spelled(node, name)) ?? null,
  attributeNames: (node) => realNodeOf(node).getAttributeNames?.() ?? [],
  innerHtml: (node) => realNodeOf(node).innerHTML,
  compileSelector,

  readStyles,
  declarationsOf,
  spellStyle,
  writtenStyle,

  getValue,
  setValue,
  defaultValueOf: (node) => realNodeOf(node).defaultValue ?? '',
  shownText,
  replaceText,
  selectionOf,
  select,
  isChecked: (node) => Boolean(realNodeOf(node).checked),
  isIndeterminate: (node) => Boolean(realNodeOf(node).indeterminate),
  selectedOptions: (node) => optionsOf(node).filter(isSelected),
  isSelected,
  setSelected,
  filesOf,
  setFiles,
  isValid,

  send,
  isUnheard: () => false,
  focusedNode,
  moveFocus,
  commitEdit,
  forgetEdit,
  submit,
  ...topLayerActions,
  // No script can move a real page's `:hover`.
  pointAt() {},
  catchFileDialog,
};

/** The seam asks in lower case, and in SVG case matters: `viewbox` stands for `viewBox`. */
function spelled(node: HostNode, name: string): string {
  const element = realNodeOf(node);
  if (!element.namespaceURI?.endsWith('/svg')) return name;
  return element.getAttributeNames().find((each) => each.toLowerCase() === name) ?? name;
}
