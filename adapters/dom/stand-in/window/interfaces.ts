/** The DOM's classes, such as `HTMLInputElement`, for `instanceof` and for patching a prototype. */
import type { HostNode } from 'furrow';

import { isSvg } from '../../html/attributes';
import { isElement, localNameOf } from '../../html/tree';
import { HOST, isStandIn } from '../../page';
import { classFor } from '../nodes/classes';
import { StandInDocument, StandInFragment } from '../nodes/document';
import { StandInElement } from '../nodes/element';
import { StandInNode, StandInText } from '../nodes/node';

/** The tags of each `HTML…Element`. */
const TAGS = {
  Anchor: 'a',
  Audio: 'audio',
  Body: 'body',
  Button: 'button',
  Canvas: 'canvas',
  Details: 'details',
  Dialog: 'dialog',
  Div: 'div',
  FieldSet: 'fieldset',
  Form: 'form',
  Heading: 'h1 h2 h3 h4 h5 h6',
  IFrame: 'iframe',
  Image: 'img',
  Input: 'input',
  Label: 'label',
  LI: 'li',
  Media: 'audio video',
  Option: 'option',
  Paragraph: 'p',
  Select: 'select',
  Span: 'span',
  Table: 'table',
  TableCell: 'td th',
  TableRow: 'tr',
  TextArea: 'textarea',
  UList: 'ul',
  Video: 'video',
};

/** A class for elements that have no members of their own. */
function recognizing(test: (node: HostNode) => boolean): object {
  return class extends StandInElement {
    static override [Symbol.hasInstance](value: unknown): boolean {
      return isStandIn(value) && isElement(value[HOST]) && test(value[HOST]);
    }
  };
}

function interfaceFor(tags: string[]): object {
  const own = classFor(tags[0] ?? '');
  return own === StandInElement ? recognizing((node) => tags.includes(localNameOf(node))) : own;
}

let interfaces: Record<string, object> | undefined;

export function nodeInterfaces(): Record<string, object> {
  return (interfaces ??= {
    Node: StandInNode,
    Text: StandInText,
    Document: StandInDocument,
    DocumentFragment: StandInFragment,
    Element: StandInElement,
    HTMLElement: StandInElement,
    SVGElement: recognizing(isSvg),
    ShadowRoot: recognizing(() => false),
    ...Object.fromEntries(
      Object.entries(TAGS).map(([name, tags]) => [
        `HTML${name}Element`,
        interfaceFor(tags.split(' ')),
      ]),
    ),
  });
}
