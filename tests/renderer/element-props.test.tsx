import { create } from 'furrow/compat/react-test-renderer';
import { render } from 'furrow/dom';
import { createRoot } from 'furrow/renderer';
import { act, createContext, createElement, memo, type ReactElement } from 'react';

type Format = (value: unknown, options: object) => string;

/** The `pretty-format` that a package depends on. React Native's is the one of Jest 29. */
function printerOf(dependent: string) {
  const paths = [require.resolve(`${dependent}/package.json`)];
  const path = require.resolve('pretty-format/package.json', { paths });
  const { format, plugins } = require(path.replace('package.json', 'build/index.js'));
  const options = { plugins: [plugins.ReactTestComponent, plugins.ReactElement], min: true };
  return {
    version: require(path).version,
    print: (value: unknown) => (format as Format)(value, options),
  };
}

const JSON_OF: Record<string, (element: ReactElement) => unknown> = {
  render: (element) => render(element).toJSON(),
  create: (element) => create(element).toJSON(),
  createRoot(element) {
    const root = createRoot();
    act(() => root.render(element));
    return root.container.toJSON()?.children[0];
  },
};

const Theme = createContext('light');
const Icon = memo(function Icon(_props: { badge?: ReactElement }) {
  return null;
});

// Made while a component renders, each element points at that component's fiber.
const Page = () =>
  createElement('main', {
    icon: <Icon badge={<b>1</b>} />,
    tabs: [{ label: <>{[<i key="a" />]}</> }],
    themed: <Theme value="dark">{<Theme.Consumer>{String}</Theme.Consumer>}</Theme>,
  });

describe.each([
  ['29', 'react-native'],
  ['30', 'jest-snapshot'],
])('on Jest %s', (major, dependent) => {
  const { version, print } = printerOf(dependent);

  test.each(Object.keys(JSON_OF))('the elements in the JSON of %s print as JSX', (face) => {
    expect(version).toMatch(new RegExp(`^${major}\\.`));
    expect(print(JSON_OF[face]!(<Page />))).toBe(
      '<main icon={<Memo(Icon) badge={<b>1</b>} />} ' +
        'tabs={[{"label": <React.Fragment><i /></React.Fragment>}]} ' +
        'themed={<Context.Provider value="dark"><Context.Consumer>[Function String]</Context.Consumer></Context.Provider>} />',
    );
  });

  test('the elements in toTree print as JSX', () => {
    const printed = print(create(<Page />).toTree());
    expect(printed).toContain('<Memo(Icon) badge');
    expect(printed).not.toContain('_owner');
  });
});

test('props in JSON equal those given, and data with no element in it is not copied', () => {
  const cycle: Record<string, unknown> = { list: [1, NaN] };
  cycle['self'] = cycle;
  const getter = jest.fn();
  const lazy = Object.defineProperty({}, 'value', { get: getter, enumerable: true });
  const slots = Object.freeze([<b key="a">One</b>]);

  const json = create(createElement('main', { cycle, lazy, slots })).toJSON();
  const { props } = json as { props: Record<string, unknown> };
  expect(props['slots']).toStrictEqual(slots);
  expect(props['cycle']).toBe(cycle);
  expect(props['lazy']).toBe(lazy);
  expect(getter).not.toHaveBeenCalled();
});
