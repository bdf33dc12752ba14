import { render } from 'furrow/dom';
import * as matchers from 'furrow/matchers';
import { Component, forwardRef, memo, type ReactNode } from 'react';
import { stripVTControlCharacters } from 'node:util';

import { isBrowser } from '../pages';
import { thrown } from '../thrown';

const rootOf = (element: Parameters<typeof render>[0]) => render(element).root;
const failure = (assertion: () => void) => stripVTControlCharacters(thrown(assertion).message);

const Field = (_: Record<string, unknown>) => null;
const Name = ({ first, last, icon }: { first: string; last: string; icon?: ReactNode }) => (
  <header>
    <h1>
      {first} {last}
    </h1>
    <p>
      {0}
      {icon}items
    </p>
  </header>
);

describe('toContainNode', () => {
  const name = <Name first="Ada" last="King" icon={<i key="k" title="star" />} />;

  it.each([
    'Ada',
    'Ada King',
    'Ada\u00A0King',
    0,
    '0',
    'items',
    '0items',
    expect.stringContaining('Kin'),
  ])('finds the text %p', (text) => {
    expect(rootOf(name)).toContainNode(text);
  });

  it.each(['Ad', 'ada', 'King0', ''])('does not find the text %p', (text) => {
    expect(rootOf(name)).not.toContainNode(text);
  });

  it('finds an element by type, key and props, with adjacent text joined', () => {
    const root = rootOf(name);
    expect(root).toContainNode(<h1>Ada King</h1>);
    expect(root).toContainNode(<i key="k" title={expect.any(String)} />);
    expect(root).toContainNode(name);
    expect(root).not.toContainNode(<h2>Ada King</h2>);
    expect(root).not.toContainNode(<h1 id="a">Ada King</h1>);
    expect(root).not.toContainNode(<i key="other" title="star" />);
  });

  it('shows the tree for missing text, and the difference from a near element', () => {
    const root = rootOf(name);
    expect(failure(() => expect(root).toContainNode('Grace'))).toMatch(
      /to contain the text "Grace"\.\n\n<Name.*<h1>Ada King<\/h1>/s,
    );
    expect(failure(() => expect(root).toContainNode(<h1>Ada</h1>))).toContain(
      'Expected: <h1>Ada</h1>\nReceived: <h1>Ada King</h1>',
    );
  });

  it('refuses other things to look for', () => {
    expect(() => expect(rootOf(name)).not.toContainNode(undefined as never)).toThrow(
      'expects a string, a number or JSX',
    );
    expect(() => expect(rootOf(name)).not.toContainNode(<></>)).toThrow(
      '<Fragment>, which is transparent',
    );
  });
});

it('toHaveRendered', () => {
  expect(rootOf(<Name first="" last="" />)).toHaveRendered();
  expect(rootOf(<Field />)).not.toHaveRendered();
  const Memo = memo(Field, () => true);
  expect(rootOf(<Memo />)).not.toHaveRendered();
});

describe('toHaveProp and toHaveProps', () => {
  const field = <Field id="a" off={false} list={[{ n: 1 }]} icon={<i />} />;

  it('check presence, values and subsets', () => {
    const root = rootOf(field);
    expect(root).toHaveProp('off');
    expect(root).toHaveProp('list', [{ n: expect.any(Number) }]);
    expect(root).toHaveProps({ id: 'a', icon: <i /> });
    expect(root).not.toHaveProp('other');
    expect(root).not.toHaveProp('off', true);
    expect(root).not.toHaveProps({ id: 'a', icon: <b /> });
  });

  it('show a diff of what was asked about, and no more', () => {
    const message = failure(() => expect(rootOf(field)).toHaveProps({ id: 'a', list: [{ n: 2 }] }));
    expect(message).toMatch(/-\s+n: 2,\n\+\s+n: 1,/);
    expect(message.split('\n\n').slice(1).join('')).not.toContain('icon');
  });

  it('list the props that there are, and say when equal text hides different values', () => {
    expect(failure(() => expect(rootOf(field)).toHaveProp('other'))).toContain(
      'Its props are: id, off, list, icon.',
    );
    expect(
      failure(() => expect(rootOf(<Field run={() => {}} />)).toHaveProps({ run() {} })),
    ).toContain('but they are different values');
  });
});

it('toHaveKey', () => {
  const root = rootOf(<Field key={123} />);
  expect(root).toHaveKey(123);
  expect(root).toHaveKey('123');
  expect(failure(() => expect(root).toHaveKey('a'))).toContain('Expected: "a"\nReceived: "123"');
});

it('toHaveClassName', () => {
  const root = rootOf(<div className={' big\n\tred '} />);
  expect(root).toHaveClassName('red');
  expect(root).toHaveClassName('red big');
  expect(root).not.toHaveClassName('re');
  expect(root).not.toHaveClassName('');
  expect(rootOf(<div />)).not.toHaveClassName('red');
});

it("read a component's props for value, checked and disabled", () => {
  expect(rootOf(<Field value={0} defaultValue={1} />)).toHaveValue(0);
  expect(rootOf(<Field defaultValue="a" />)).toHaveValue('a');
  expect(rootOf(<Field value="a" />)).not.toHaveValue('b');
  expect(rootOf(<Field defaultChecked />)).toBeChecked();
  expect(rootOf(<Field checked={false} defaultChecked />)).not.toBeChecked();
  expect(rootOf(<Field disabled />)).toBeDisabled();
  expect(rootOf(<Field />)).not.toBeDisabled();
});

describe('types', () => {
  class Classic extends Component {
    render = () => null;
  }
  const [Memo, Compared, Forwarded] = [
    memo(Field),
    memo(Field, () => true),
    forwardRef((_props, _ref) => null),
  ];

  it.each([
    [Classic, 'class-component'],
    [Field, 'function-component'],
    ['div', 'host-component'],
    [Forwarded, 'forward-ref'],
    [Memo, 'memo'],
    [Compared, 'memo'],
  ] as const)('knows the element type and node type (%#)', (Type, nodeType) => {
    const root = rootOf(<Type />);
    expect(root).toBeElementType(Type);
    expect(root).toBeNodeType(nodeType);
    expect(root).not.toBeElementType('span');
    expect(root).not.toBeNodeType(nodeType === 'memo' ? 'forward-ref' : 'memo');
  });

  it('refuses a type that does not exist, also with not', () => {
    expect(() => expect(rootOf(<hr />)).not.toBeNodeType('fragment' as never)).toThrow(
      'Invalid node type "fragment"',
    );
    expect(() => expect(rootOf(<hr />)).not.toBeElementType(undefined as never)).toThrow(
      'but got undefined',
    );
  });
});

const OF_RECORDS = ['toHaveNoWastedRenders', 'toHaveRenderedTimes'];

describe.each(Object.keys(matchers).filter((name) => !OF_RECORDS.includes(name)))('%s', (name) => {
  it('says what a wrong subject was, also with not', () => {
    const result = render(<hr />);
    const subjects: [unknown, string][] = [
      [result, 'a render result. Pass its `root`.'],
      [Promise.resolve(), 'a promise. Put `await` before'],
      [result.root.find('hr'), 'an array of 1. Pick one item'],
      [<hr key="a" />, 'JSX. Render it first'],
      ['text', 'the string "text"'],
    ];
    // In a browser Vitest has matchers of the same names, which get what is not Furrow's.
    for (const [subject, message] of isBrowser ? subjects.slice(0, 1) : subjects) {
      expect(() => (expect(subject).not as any)[name]()).toThrow(
        `\`${name}\` expects a Furrow element, but got ${message}`,
      );
    }
  });
});

it('words a negated failure as one', () => {
  expect(failure(() => expect(rootOf(<Field disabled />)).not.toBeDisabled())).toBe(
    'Expected <Field disabled /> not to be disabled.',
  );
});

it('can be called with no runner', () => {
  const { pass, message } = matchers.toHaveProp(rootOf(<Field list={[1]} />), 'list', [2]);
  expect(pass).toBe(false);
  expect(message()).toContain('Expected: [\n  2,\n]\nReceived: [\n  1,\n]');
});
