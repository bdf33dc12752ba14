/** Routes that a test declares itself, as Expo Router's own tests do. */
import { router, Slot, Stack, Tabs, useFocusEffect, useLocalSearchParams } from 'expo-router';
import { act, fireEvent, renderRouter, screen, testRouter } from 'expo-router/testing-library';
import { use, useCallback } from 'react';
import { Text } from 'react-native';

const page = (text: string) => () => <Text>{text}</Text>;

test('a tab is pressed, and each screen hears of its focus once', () => {
  const log: string[] = [];
  const tab = (name: string) => () => {
    useFocusEffect(
      useCallback(() => {
        log.push(`enter ${name}`);
        return () => void log.push(`leave ${name}`);
      }, []),
    );
    return <Text>Page {name}</Text>;
  };
  renderRouter({ _layout: () => <Tabs />, index: tab('one'), two: tab('two') });

  fireEvent.press(screen.getByLabelText(/^two, tab/));
  expect(screen).toHavePathname('/two');
  expect(screen.getByText('Page two')).toBeVisible();
  expect(log.toSorted()).toEqual(['enter one', 'enter two', 'leave one']);
});

test('calls of the router inside one act all take effect', () => {
  renderRouter({ _layout: () => <Stack />, index: page('Home'), '[id]': page('Item') });
  act(() => {
    router.push('/1');
    router.push('/2');
  });
  expect(screen).toHaveSearchParams({ id: '2' });
  testRouter.back('/1');
  testRouter.replace('/3');
  testRouter.back('/');
  expect(testRouter.canGoBack()).toBe(false);
});

test('params change in place', () => {
  renderRouter({ index: () => <Text>Sort: {useLocalSearchParams().sort}</Text> });
  act(() => router.setParams({ sort: 'name' }));
  expect(screen.getByText('Sort: name')).toBeVisible();
  expect(screen).toHavePathnameWithParams('/?sort=name');
});

test("a route's ErrorBoundary shows its error, and tries again", async () => {
  const quiet = jest.spyOn(console, 'error').mockImplementation(() => {});
  let isBroken = true;
  renderRouter({
    index: {
      default() {
        if (isBroken) throw new Error('Wilted');
        return <Text>Fresh</Text>;
      },
      ErrorBoundary: ({ error, retry }) => <Text onPress={retry}>{error.message}</Text>,
    },
  });
  isBroken = false;
  fireEvent.press(screen.getByText('Wilted'));
  expect(await screen.findByText('Fresh')).toBeVisible();
  quiet.mockRestore();
});

test('a route that suspends appears', async () => {
  let resolve: (text: string) => void;
  const data = new Promise<string>((given) => (resolve = given));
  renderRouter({ _layout: () => <Slot />, index: page('Home'), late: () => page(use(data))() });
  await act(async () => router.push('/late'));
  await act(async () => resolve('Ready'));
  expect(screen.getByText('Ready')).toBeVisible();
});

test('a second app in one test takes the screen', () => {
  renderRouter(['index', 'a'], { initialUrl: '/a' }).unmount();
  renderRouter(['index', 'b'], { initialUrl: '/b' });
  expect(screen).toHavePathname('/b');
  expect(() => expect(screen).toHavePathname('/a')).toThrow('"/b"');
});
