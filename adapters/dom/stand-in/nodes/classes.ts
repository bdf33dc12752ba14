import type { HostNode } from 'furrow';

import { StandInButton, StandInControl, StandInFieldSet, StandInGauge } from './control';
import { StandInDocument, StandInFragment } from './document';
import { StandInElement } from './element';
import { StandInInput, StandInTextArea } from './field';
import { StandInForm } from './form';
import {
  StandInAnchor,
  StandInCanvas,
  StandInDetails,
  StandInDialog,
  StandInImage,
  StandInLabel,
  StandInMedia,
  StandInSlot,
} from './other-elements';
import { StandInOption, StandInSelect } from './select';
import { StandInTable, StandInTableRow, StandInTableSection } from './table';

export type StandInClass = new (host: HostNode) => object;

const CLASSES = new Map<string, StandInClass>(
  Object.entries({
    '#document': StandInDocument,
    '#document-fragment': StandInFragment,
    a: StandInAnchor,
    audio: StandInMedia,
    button: StandInButton,
    canvas: StandInCanvas,
    details: StandInDetails,
    dialog: StandInDialog,
    fieldset: StandInFieldSet,
    form: StandInForm,
    img: StandInImage,
    input: StandInInput,
    label: StandInLabel,
    meter: StandInGauge,
    option: StandInOption,
    output: StandInControl,
    progress: StandInGauge,
    select: StandInSelect,
    slot: StandInSlot,
    table: StandInTable,
    tbody: StandInTableSection,
    textarea: StandInTextArea,
    tfoot: StandInTableSection,
    thead: StandInTableSection,
    tr: StandInTableRow,
    video: StandInMedia,
  }),
);

export function classFor(type: string): StandInClass {
  return CLASSES.get(type) ?? StandInElement;
}
