/** Runs the same random calls on a range and the selection, here and on jsdom. */
import fc from 'fast-check';
import { mockDocument } from 'furrow/dom';
import { JSDOM } from 'jsdom';

type Any = any;
type Step = [on: 'range' | 'selection' | number, method: string, ...args: unknown[]];

mockDocument();
const oracle = new JSDOM('<!doctype html>').window as unknown as typeof window;
const runs = { seed: Number(process.env['FUZZ_SEED'] ?? 5), numRuns: 150, endOnFailure: true };

const MARKUP = '<p>one<b>two<i>six</i></b>ten</p><!--note--><ul><li>abc</li><li></li></ul>end';
const index = fc.nat(12);
const node = fc.record({ node: index });
const offset = fc.nat(3);
const call = (
  on: Step[0] | fc.Arbitrary<number>,
  names: string,
  ...args: fc.Arbitrary<unknown>[]
) =>
  fc.tuple(
    typeof on === 'object' ? on : fc.constant(on),
    fc.constantFrom(...names.split(' ')),
    ...args,
  ) as fc.Arbitrary<Step>;

function open({ document }: typeof window): Any[] {
  document.getSelection()!.removeAllRanges();
  document.body.innerHTML = `<main>${MARKUP}</main>`;
  const walker = document.createTreeWalker(document.body);
  const nodes: Node[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return [...nodes, document.createElement('em')];
}

function run(page: typeof window, steps: Step[]): unknown[] {
  const nodes = open(page);
  const [range, selection] = [page.document.createRange(), page.getSelection()!];
  range.selectNodeContents(nodes[1]);
  const owners: Any = { ...Object.fromEntries(nodes.entries()), range, selection };
  const show = (value: Any): unknown => {
    if (value?.nodeType !== 11) return value?.nodeType ? nodes.indexOf(value) : value;
    return Array.from(value.childNodes, (child: Any) => child.outerHTML ?? child.data);
  };
  return steps.map(([on, method, ...args]) => {
    let result;
    try {
      result = owners[on][method]?.(...args.map((each: Any) => nodes[each?.node] ?? each));
    } catch (error) {
      result = (error as Error).name;
    }
    const ends = [range.startContainer, range.startOffset, range.endContainer, range.endOffset];
    const { anchorNode, anchorOffset, focusNode, focusOffset, type } = selection;
    const state = [result, ...ends, anchorNode, anchorOffset, focusNode, focusOffset, type];
    return JSON.stringify([on, method, args, state.map(show), String(range), nodes[0].innerHTML]);
  });
}

function expectAgreement(program: fc.Arbitrary<Step[]>): void {
  const agrees = (steps: Step[]) => expect(run(window, steps)).toEqual(run(oracle, steps));
  fc.assert(fc.property(program, agrees), { ...runs, includeErrorInReport: true });
}

const placing = fc.oneof(
  { weight: 3, arbitrary: call('range', 'setStart setEnd', node, offset) },
  call('range', 'selectNode selectNodeContents setStartBefore setEndAfter intersectsNode', node),
  call('range', 'comparePoint isPointInRange', node, offset),
  call('range', 'cloneContents'),
);

test('a range is placed, compared, copied and cut as on jsdom', () => {
  const cutting = fc.oneof(
    call('range', 'extractContents deleteContents'),
    call('range', 'surroundContents', fc.constant({ node: 13 })),
  );
  const program = fc.tuple(fc.array(placing, { minLength: 3 }), cutting);
  expectAgreement(program.map(([steps, last]) => [...steps, last]));
});

test('the selection is set and extended as on jsdom', () => {
  const step = fc.oneof(
    call('selection', 'collapse extend setPosition', node, offset),
    call('selection', 'setBaseAndExtent', node, offset, node, offset),
    call('selection', 'selectAllChildren containsNode', node),
    call('selection', 'collapseToStart collapseToEnd empty toString'),
  );
  expectAgreement(fc.array(step, { minLength: 5 }));
});

// With its ends in two nodes, jsdom's range departs from the standard when a node is inserted.
test('a caret follows the changes of the tree as on jsdom', () => {
  const change = fc.oneof(
    call(index, 'remove'),
    call(index, 'prepend before appendChild', node),
    call(index, 'insertData', offset, fc.constant('xy')),
    call(index, 'deleteData', offset, offset),
    call(index, 'splitText', offset),
    call('selection', 'collapse', node, offset),
  );
  const caret = [call('selection', 'collapse', node, offset), call('range', 'collapse')];
  const program = fc.tuple(fc.tuple(...caret), fc.array(change, { minLength: 4 }));
  expectAgreement(program.map((parts) => parts.flat()));
});

test('normalize keeps a range on its text', () => {
  const paragraph = document.createElement('p');
  paragraph.append('one ', 'two');
  const range = document.createRange();
  range.selectNodeContents(paragraph.lastChild!);
  paragraph.normalize();
  expect([String(range), range.startOffset]).toEqual(['two', 4]);
});

test('a new selection is told of in a later task, as on jsdom', async () => {
  const eventsOn = async (page: typeof window) => {
    const tick = () => new Promise((resolve) => setTimeout(resolve));
    const [main, paragraph] = open(page);
    const field = main.appendChild(page.document.createElement('textarea'));
    await tick();
    const log: string[] = [];
    const note = (event: Any) =>
      log.push(`${event.type} ${event.target.nodeName} ${event.bubbles}`);
    for (const type of ['select', 'selectionchange']) page.document.addEventListener(type, note);
    page.getSelection()!.collapse(paragraph, 1);
    page.getSelection()!.collapse(paragraph, 1);
    field.select();
    field.selectionStart = 0;
    field.focus();
    log.push('done');
    await tick();
    return log;
  };
  const expected = await eventsOn(oracle);
  expect(expected).toHaveLength(5);
  expect(await eventsOn(window)).toEqual(expected);
});
