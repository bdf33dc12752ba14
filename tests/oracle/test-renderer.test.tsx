import fc from 'fast-check';
import * as furrow from 'furrow/renderer';
import { act, createElement } from 'react';
import * as real from 'test-renderer';

import { HIDING_KINDS, KINDS, play, scenarios, type Player } from './test-renderer-scenarios';

type Library = typeof real;

const ours = furrow as unknown as Library;

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

const PREDICATES = [
  (instance: real.TestInstance) => instance.type !== 'span',
  (instance: real.TestInstance) => instance.props['id'] === 1,
];
const QUERY_OPTIONS = [
  undefined,
  { includeSelf: true },
  { matchDeepestOnly: true },
  { includeSelf: true, matchDeepestOnly: true },
];

function player(library: Library, options?: real.RootOptions): Player {
  const root = library.createRoot(options);
  const held = new Set([root.container]);
  return {
    ...root,
    observe(name) {
      for (const instance of root.container.queryAll(() => true)) held.add(instance);
      return {
        json: root.container.toJSON(),
        // Also those that are hidden or gone by now.
        instances: [...held].map((instance) => ({
          name: name(instance),
          type: instance.type,
          props: { ...instance.props, children: name(instance.props['children']) },
          parent: name(instance.parent),
          children: instance.children.map((child) =>
            typeof child === 'string' ? child : name(child),
          ),
          isHidden: instance.toJSON() === null,
          fiberType: instance.unstable_fiber?.type,
        })),
        found: PREDICATES.flatMap((predicate) =>
          QUERY_OPTIONS.map((given) => root.container.queryAll(predicate, given).map(name)),
        ),
      };
    },
  };
}

const transformHiddenInstanceProps: real.RootOptions['transformHiddenInstanceProps'] = (input) => ({
  ...input.props,
  hidden: input.type,
});

test.each([
  ['no options', 1, {}],
  ['transformHiddenInstanceProps', 2, { transformHiddenInstanceProps }],
  ['isStrictMode', 3, { isStrictMode: true }],
])('random trees and updates agree with test-renderer, with %s', (_name, seed, options) => {
  fc.assert(
    fc.property(scenarios({ ...KINDS, ...HIDING_KINDS }), (scenario) => {
      expect(play(scenario, player(ours, options))).toEqual(play(scenario, player(real, options)));
    }),
    { seed, numRuns: 60 },
  );
});

test.each([
  [['Text'], undefined, createElement('View', null, 'a "b" $&')],
  [['A', 'B'], undefined, <>Bare</>],
  [['A', 'B', 'C'], undefined, createElement('A', null, createElement('View', null, 0))],
  [['RCTText'], ['Text'], createElement('Text', null, 'Hi')],
])('the error for text outside %p is the same', (textComponentTypes, names, element) => {
  const options = { textComponentTypes, ...(names && { publicTextComponentTypes: names }) };
  const [mine, theirs] = [ours, real].map((library) => {
    try {
      return act(() => library.createRoot(options).render(element));
    } catch (error) {
      return error;
    }
  });
  expect(theirs).toBeInstanceOf(Error);
  expect(mine).toEqual(theirs);
});

test('a container prints the same', () => {
  const printed = [ours, real].map((library) => {
    const root = library.createRoot();
    const Page = () => (
      <main ref={{ current: null }} {...{ icon: <Page />, onClick() {} }}>
        <hr />
        {1} row
      </main>
    );
    act(() => root.render(<Page />));
    return root.container;
  });
  expect(printed[0]).toMatchInlineSnapshot(`
   <>
     <main
       icon={<Page />}
       onClick={[Function]}
       ref={
         {
           "current": <main
             icon={<Page />}
             onClick={[Function]}
             ref={[Circular]}
           >
             <hr />
             1
              row
           </main>,
         }
       }
     >
       <hr />
       1
        row
     </main>
   </>
  `);
  expect(printed[1]).toMatchInlineSnapshot(`
   <>
     <main
       icon={<Page />}
       onClick={[Function]}
       ref={
         {
           "current": <main
             icon={<Page />}
             onClick={[Function]}
             ref={[Circular]}
           >
             <hr />
             1
              row
           </main>,
         }
       }
     >
       <hr />
       1
        row
     </main>
   </>
  `);
});
