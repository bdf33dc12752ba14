import type { HostChild, HostNode } from 'furrow';

import { StandInButton, StandInControl, StandInFieldSet, StandInGauge } from './control';
import { StandInDocument, StandInFragment } from './document';
import { StandInElement } from './element';
import { StandInInput, StandInTextArea } from './field';
import { StandInText } from './node';
import {
  StandInAnchor,
  StandInCanvas,
  StandInImage,
  StandInLabel,
  StandInSlot,
} from './other-elements';
import { StandInOption, StandInSelect } from './select';
import { StandInWindow } from './window';

const CLASSES = new Map<string, new (host: HostNode) => object>(
  Object.entries({
    '#document': StandInDocument,
    '#document-fragment': StandInFragment,
    '#window': StandInWindow,
    a: StandInAnchor,
    button: StandInButton,
    canvas: StandInCanvas,
    fieldset: StandInFieldSet,
    img: StandInImage,
    input: StandInInput,
    label: StandInLabel,
    meter: StandInGauge,
    option: StandInOption,
    output: StandInControl,
    progress: StandInGauge,
    select: StandInSelect,
    slot: StandInSlot,
    textarea: StandInTextArea,
  }),
);

export function createStandIn(node: HostChild): object {
  if (node.isText) return new StandInText(node);
  return new (CLASSES.get(node.type) ?? StandInElement)(node);
}
