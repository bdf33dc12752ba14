/** The class of each element, under the DOM's name for it. */
import type { HostChild, HostNode } from 'furrow';

import { localNameOf } from '../../html/tree';
import { words } from '../../html/words';
import { StandInFrameDocument, StandInIFrame } from '../frames/nodes';
import { isComment } from '../model/character-data';
import { Namespace, namespaceOf } from '../model/namespace';
import { peek } from '../model/state';
import { StandInShadowRoot, StandInSlot } from '../shadow/nodes';
import { StandInAnchor } from './anchor';
import { StandInCharacterData, StandInComment, StandInText } from './character-data';
import { StandInButton, StandInControl, StandInFieldSet, StandInGauge } from './control';
import { StandInDocument, StandInFragment } from './document';
import { StandInElement } from './element';
import { StandInInput, StandInTextArea } from './field';
import { StandInForm } from './form';
import { StandInHtmlElement, StandInSvgElement } from './html-element';
import { named, ownInheritedMembers } from './members';
import { StandInNode } from './node';
import {
  StandInCanvas,
  StandInDetails,
  StandInDialog,
  StandInImage,
  StandInLabel,
  StandInMedia,
  StandInStyle,
  StandInTemplate,
  StandInTextHolder,
} from './other-elements';
import { reflect, type Reflected } from './reflect';
import { StandInDataList, StandInOption, StandInSelect } from './select';
import { StandInTable, StandInTableCell, StandInTableRow, StandInTableSection } from './table';

type ElementClass = typeof StandInHtmlElement;

/** A class whose only members of its own mirror attributes. */
function plain(reflected: Reflected = {}, Base: ElementClass = StandInHtmlElement): ElementClass {
  const Class = class extends Base {};
  reflect(Class.prototype, reflected);
  return Class;
}

/** React DOM warns of a tag that gives this class, such as a component named in lower case. */
const StandInUnknown = plain();

/** The tags that HTML knows, or once knew, and that have no class of their own here. */
const OTHER_TAGS = words(`abbr acronym address article aside b base basefont bdi bdo big center cite
  code data dd del dfn dir dt em embed figcaption figure font footer frame frameset header hgroup i
  ins kbd listing main map mark marquee menu nav nobr noembed noframes noscript param plaintext rb rp
  rt rtc ruby s samp search section small strike strong sub summary sup track tt u var wbr xmp`);

/** Each `HTML…Element`, with its tags. */
const HTML: Record<string, [tags: string, Class: ElementClass]> = {
  Anchor: ['a', StandInAnchor],
  Area: ['area', plain({ texts: 'alt rel target', tokenLists: 'relList', urls: 'href' })],
  Audio: ['audio', plain({}, StandInMedia)],
  Body: ['body', plain()],
  BR: ['br', plain()],
  Button: ['button', StandInButton],
  Canvas: ['canvas', StandInCanvas],
  DataList: ['datalist', StandInDataList],
  Details: ['details', StandInDetails],
  Dialog: ['dialog', StandInDialog],
  Div: ['div', plain()],
  DList: ['dl', plain()],
  FieldSet: ['fieldset', StandInFieldSet],
  Form: ['form', StandInForm],
  Head: ['head', plain()],
  Heading: ['h1 h2 h3 h4 h5 h6', plain()],
  HR: ['hr', plain()],
  Html: ['html', plain()],
  IFrame: ['iframe', StandInIFrame],
  Image: ['img', StandInImage],
  Input: ['input', StandInInput],
  Label: ['label', StandInLabel],
  Legend: ['legend', plain()],
  LI: ['li', plain({ integers: { value: 0 } })],
  Link: [
    'link',
    plain({
      texts: 'as hreflang media rel type',
      tokenLists: 'relList',
      optionals: 'crossOrigin',
      urls: 'href',
    }),
  ],
  Media: ['', StandInMedia],
  Meta: ['meta', plain({ texts: 'content httpEquiv name' })],
  Meter: ['meter', plain({}, StandInGauge)],
  Object: ['object', plain({ texts: 'name type', urls: 'data' })],
  OList: ['ol', plain({ texts: 'type', flags: 'reversed', integers: { start: 1 } })],
  OptGroup: ['optgroup', plain({ texts: 'label', flags: 'disabled' })],
  Option: ['option', StandInOption],
  Output: ['output', plain({}, StandInControl)],
  Paragraph: ['p', plain()],
  Picture: ['picture', plain()],
  Pre: ['pre', plain()],
  Progress: ['progress', plain({}, StandInGauge)],
  Quote: ['blockquote q', plain({ urls: 'cite' })],
  Script: [
    'script',
    plain(
      { texts: 'type', flags: 'async defer', optionals: 'crossOrigin', urls: 'src' },
      StandInTextHolder,
    ),
  ],
  Select: ['select', StandInSelect],
  Slot: ['slot', StandInSlot],
  Source: ['source', plain({ texts: 'media sizes srcset type', urls: 'src' })],
  Span: ['span', plain()],
  Style: ['style', StandInStyle],
  Table: ['table', StandInTable],
  TableCaption: ['caption', plain()],
  TableCell: ['td th', StandInTableCell],
  TableCol: ['col colgroup', plain({ integers: { span: 1 } })],
  TableRow: ['tr', StandInTableRow],
  TableSection: ['tbody tfoot thead', StandInTableSection],
  Template: ['template', StandInTemplate],
  TextArea: ['textarea', StandInTextArea],
  Time: ['time', plain({ texts: 'dateTime' })],
  Title: ['title', plain({}, StandInTextHolder)],
  UList: ['ul', plain()],
  Unknown: ['', StandInUnknown],
  Video: ['video', plain({ urls: 'poster', integers: { height: 0, width: 0 } }, StandInMedia)],
};

const SvgRoot = class extends StandInSvgElement {};

/** The classes of nodes, by their names as globals. */
export const NODE_CLASSES: Record<string, { prototype: object }> = {
  Node: StandInNode,
  CharacterData: StandInCharacterData,
  Text: StandInText,
  Comment: StandInComment,
  Document: StandInDocument,
  DocumentFragment: StandInFragment,
  ShadowRoot: StandInShadowRoot,
  Element: StandInElement,
  HTMLElement: StandInHtmlElement,
  SVGElement: StandInSvgElement,
  SVGSVGElement: SvgRoot,
};

const BY_TAG = new Map<string, ElementClass>();

for (const [name, [tags, Class]] of Object.entries(HTML)) {
  NODE_CLASSES[`HTML${name}Element`] = Class;
  for (const tag of tags.split(' ')) BY_TAG.set(tag, Class);
}
for (const [name, Class] of Object.entries(NODE_CLASSES)) named(name, Class);
named('Document', StandInFrameDocument);
ownInheritedMembers(Object.values(NODE_CLASSES), StandInNode.prototype);

function classOfTag(tag: string): ElementClass {
  const isKnown = OTHER_TAGS.has(tag) || tag.includes('-');
  return BY_TAG.get(tag) ?? (isKnown ? StandInHtmlElement : StandInUnknown);
}

function classOfElement(node: HostNode): typeof StandInElement {
  const namespace = namespaceOf(node);
  if (namespace === Namespace.Html) return classOfTag(localNameOf(node));
  if (namespace !== Namespace.Svg) return StandInElement;
  return node.type === 'svg' ? SvgRoot : StandInSvgElement;
}

export function createNodeStandIn(node: HostChild): object {
  if (node.isText) return new (isComment(node) ? StandInComment : StandInText)(node);
  if (node.type === '#document')
    return new (peek(node).frame ? StandInFrameDocument : StandInDocument)(node);
  if (peek(node).host) return new StandInShadowRoot(node);
  return new (node.type === '#document-fragment' ? StandInFragment : classOfElement(node))(node);
}
