import nodeConsole from 'node:console';
import {
  Component,
  createElement,
  createRef,
  memo,
  Suspense,
  use,
  useEffect,
  useState,
} from 'react';
import {
  Button,
  FlatList,
  Modal,
  RefreshControl,
  Switch,
  Text,
  TextInput,
  View,
} from 'react-native';

import { compare, furrow, outcome, real } from './compare';

const Title = memo(({ children }: { children: string }) => <Text testID="title">{children}</Text>);

class Page extends Component<{ title: string }> {
  override state = { count: 0 };
  override render() {
    return (
      <View testID="page" style={[{ flex: 1 }, { display: 'flex' }]}>
        <Title>{this.props.title}</Title>
        loose {this.state.count}
        <Button title="Go" onPress={() => {}} />
        <Switch value />
        <Modal>
          <TextInput defaultValue="a" />
        </Modal>
        <FlatList
          data={['x']}
          renderItem={({ item }) => <Text>{item}</Text>}
          ListHeaderComponent={<View />}
          refreshControl={<RefreshControl refreshing={false} />}
        />
      </View>
    );
  }
}

test('both export the same names', () => {
  expect(Object.keys(furrow).sort()).toEqual(Object.keys(real).sort());
});

test('a result has the same members, and prints as the same snapshot', () =>
  compare(async (library, note) => {
    const result = library.render(<Page title="One" />);
    note(
      Object.keys(result)
        .filter((name) => !/A(11y|ccessibility)(State|Value)/.test(name))
        .sort(),
    );
    note(result, library.screen, result.toJSON(), result.getByTestId('page').props);

    library.screen.update(<Title>Two</Title>);
    note(library.screen);
    result.unmount();
    note(result.toJSON());
  }));

test('elements lead to the same components', () =>
  compare(async ({ render, act }, note) => {
    const wrapper = ({ children }) => <View testID="wrapper">{children}</View>;
    const screen = render(<Page title="One" />, { wrapper });
    const title = screen.getByText('One');
    const page = screen.UNSAFE_root.findByType(Page);

    await act(() => page.instance.setState({ count: 1 }));
    screen.rerender(<Page title="Two" />);
    note(
      await outcome(() => [screen.root, screen.UNSAFE_root, title.parent, title.parent?.parent]),
    );
    note(await outcome(() => [title.children, screen.getByTestId('page').children, page.props]));
    note(
      await outcome(
        () =>
          render(
            <>
              {[1, 2].map((key) => (
                <Title key={key}>Twin</Title>
              ))}
            </>,
          ).root,
      ),
    );
    note(render(createElement(() => null)).root);
  }));

test("render takes RNTL's options", () =>
  compare(async ({ render }, note) => {
    const ref = createRef();
    const bare = createElement('Bare', { ref, id: 1 });
    render(bare, { concurrentRoot: false });
    note(ref.current);
    render(bare, { createNodeMock: ({ type, props }: any) => [type, props.id] });
    note(ref.current);
  }));

test('debug writes the same text', () =>
  compare(({ render, configure }, note) => {
    // RNTL keeps the console's method from the time that it was loaded.
    const { _console: kept } = require('@testing-library/react-native/build/helpers/logger');
    const spies = [kept, nodeConsole].map((owner) =>
      jest.spyOn(owner, 'info').mockImplementation(note),
    );

    const { debug } = render(<Page title="One" />);
    debug();
    debug({ message: 'Look', mapProps: ({ testID }) => ({ testID }) });
    configure({ defaultDebugOptions: { message: 'Always' } });
    debug({ mapProps: null });
    for (const spy of spies) spy.mockRestore();
  }));

test('configure changes the same things', () =>
  compare(async ({ render, configure, waitFor }, note) => {
    const screen = render(<Text aria-hidden>Secret</Text>);
    configure({ defaultHidden: true, concurrentRoot: false });
    configure({ asyncUtilTimeout: 200 });
    note(await outcome(() => screen.queryAllByText('Secret')));
    note(await outcome(() => waitFor(() => Promise.reject(new Error('No')))), Date.now());
  }));

test('waits end in the same way', () =>
  compare(async ({ render, waitFor, waitForElementToBeRemoved: removal }, note) => {
    function Spinner() {
      const [isDone, setIsDone] = useState(false);
      useEffect(() => void setTimeout(setIsDone, 300, true), []);
      return <Text>{isDone ? 'Done' : 'Wait'}</Text>;
    }
    const screen = render(<Spinner />);
    const waits = [
      () => removal(() => screen.queryByText('Done')),
      () => removal(() => screen.getByText('Wait'), { timeout: 100 }),
      () => removal(() => screen.getAllByText('Wait')),
      () => screen.findByText('Done'),
      () => waitFor(() => new Promise(() => {})),
      () => waitFor(() => screen.getByText('x'), { onTimeout: () => new Error('Own') }),
      () => waitFor(null as never),
    ];
    for (const wait of waits) note(await outcome(wait), Date.now());
  }));

test('hooks and Suspense render alike', () =>
  compare(async ({ renderAsync, renderHook, renderHookAsync }, note) => {
    const hook = renderHook((value?: number) => [value], { initialProps: 1 });
    note(hook.result.current);
    hook.rerender(undefined);
    note(hook.result.current);

    const waiting = await renderHookAsync((promise: Promise<number>) => use(promise), {
      initialProps: Promise.resolve(1),
    });
    await waiting.rerenderAsync(Promise.resolve(2));
    note(waiting.result.current);

    const Answer = ({ promise }) => <Text>{use<string>(promise)}</Text>;
    const tree = (promise) => (
      <Suspense fallback={<Text>Wait</Text>}>
        <Answer promise={promise} />
      </Suspense>
    );
    const screen = await renderAsync(tree(Promise.resolve('Ready')));
    note(screen);
    await screen.rerenderAsync(tree(new Promise(() => {})));
    note(screen);
  }));
