import { misuse, perTest } from 'furrow';

import { type ActionTarget, actionTarget } from '../../events/action-target';
import { isElement } from '../../html/tree';
import { currentPage, perPage } from '../../page';
import { cause } from '../cause';
import { checkFields, checkObject, POSITION, SIZE } from '../check-fields';
import { lendGlobals, lendPage, refusingAfterEnd, whenMocksEnd } from '../loans';
import { given, type LayoutBox, type Matches } from './boxes';
import { MockIntersectionObserver, MockIntersectionObserverEntry } from './intersection-observer';
import { lendMeasures } from './measures';
import { beginObserving, tellObservers } from './observations';
import { MockResizeObserver } from './resize-observer';

/** Each method takes an element, or a selector for all that match it now or later. */
export interface MockLayoutResult {
  /** Changes these fields of the box, tells the observers, and renders what follows. */
  set(element: ActionTarget | string, box: LayoutBox): void;
  /** Brings the element into view, for each `IntersectionObserver`. */
  reveal(element: ActionTarget | string): void;
  /** Takes the element out of view again. */
  conceal(element: ActionTarget | string): void;
}

const FIELDS = { x: POSITION, y: POSITION, width: SIZE, height: SIZE };

const test = perTest('dom.mocks.layout', () => ({
  layout: undefined as MockLayoutResult | undefined,
}));

function matcherOf(subject: unknown, caller: string): Matches {
  if (typeof subject === 'string') {
    // So that a bad selector throws here, and not in the component that is measured.
    currentPage().compileSelector(subject);
    const compiledFor = perPage((page) => page.compileSelector(subject));
    return (node) => compiledFor(node)(node);
  }
  const element = actionTarget(subject, caller);
  if (isElement(element)) return (node) => node === element;
  throw misuse(
    `\`${caller}\` expects an element or a selector. For the window, use \`mockViewport\`.`,
  );
}

function boxRule(subject: unknown, box: LayoutBox, caller: string): [Matches, LayoutBox] {
  return [matcherOf(subject, caller), checkFields(caller, box, FIELDS)];
}

function createLayout(): MockLayoutResult {
  lendPage();
  lendMeasures();
  lendGlobals({
    ResizeObserver: MockResizeObserver,
    IntersectionObserver: MockIntersectionObserver,
    IntersectionObserverEntry: MockIntersectionObserverEntry,
  });
  beginObserving();
  const { boxes, revealed } = given();
  whenMocksEnd(() => {
    test().layout = undefined;
    boxes.length = revealed.length = 0;
  });

  const checkOpen = refusingAfterEnd('mockLayout');
  function change(note: () => unknown): void {
    checkOpen();
    note();
    cause(tellObservers);
  }
  return {
    set: (element, box) => change(() => boxes.push(boxRule(element, box, 'layout.set'))),
    reveal: (element) => change(() => revealed.push([matcherOf(element, 'layout.reveal'), true])),
    conceal: (element) =>
      change(() => revealed.push([matcherOf(element, 'layout.conceal'), false])),
  };
}

/**
 * Supplies sizes, `ResizeObserver` and `IntersectionObserver` until the end of the test. It is no
 * layout engine: an element has the box that is given here for a selector, else the size that its
 * style declares. A second call in one test adds to the same layout.
 */
export function mockLayout(boxes: Record<string, LayoutBox> = {}): MockLayoutResult {
  checkObject('mockLayout', boxes, "boxes by selector, such as `{ '.list': { height: 200 } }`");
  const rules = Object.entries(boxes).map(([selector, box]) =>
    boxRule(selector, box, 'mockLayout'),
  );
  const layout = (test().layout ??= createLayout());
  given().boxes.push(...rules);
  cause(tellObservers);
  return layout;
}
