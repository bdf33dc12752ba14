import { isHiddenFromAccessibility, isInaccessible, render, screen } from 'furrow/native';
import { Activity, Suspense, use } from 'react';
import { Text, View } from 'react-native';

const secret = () => screen.getByText('Secret', { includeHiddenElements: true });

test.each([
  ['`aria-hidden`', { 'aria-hidden': true }],
  ['`accessibilityElementsHidden`', { accessibilityElementsHidden: true }],
  [
    '`importantForAccessibility="no-hide-descendants"`',
    { importantForAccessibility: 'no-hide-descendants' },
  ],
  ["`display: 'none'`", { style: [{ display: 'flex' }, [null, { display: 'none' }]] }],
])('%s hides all that is inside, and nothing beside', (cause, props: object) => {
  render(
    <View>
      <View {...props}>
        <View>
          <Text>Secret</Text>
        </View>
      </View>
      <Text>Open {1}</Text>
    </View>,
  );
  expect(() => screen.getByText('Secret')).toThrow(`The only match is hidden by ${cause} on <View`);
  expect(() => screen.getByText('Secret')).toThrow('includeHiddenElements');
  expect(isHiddenFromAccessibility(secret())).toBe(true);
  expect(isInaccessible(screen.getByText('Open 1'))).toBe(false);
});

test.each([
  { 'aria-hidden': false },
  { importantForAccessibility: 'no' },
  { style: [{ display: 'none' }, { display: 'flex' }] },
  { style: { opacity: 0 } },
])('%j hides nothing', (props: object) => {
  render(<Text {...props}>Secret</Text>);
  expect(screen.queryByText('Secret')).not.toBeNull();
});

test.each(['aria-modal', 'accessibilityViewIsModal'])('%s hides the host siblings', (name) => {
  const Dialog = () => (
    <View {...{ [name]: true }}>
      <Text>Dialog</Text>
    </View>
  );
  render(
    <View>
      <View>
        <View>
          <Text>Secret</Text>
        </View>
        <Dialog />
      </View>
      <Text>Cousin</Text>
    </View>,
  );
  expect(screen.getAllByText(/./).map(({ children }) => children[0])).toEqual(['Dialog', 'Cousin']);
  expect(() => screen.getByText('Secret')).toThrow(`hidden by a sibling's \`${name}\``);
});

test('a modal at the root hides its siblings, unless it is hidden itself', () => {
  const tree = (mode) => (
    <>
      <Text>Secret</Text>
      <Activity mode={mode}>
        <View aria-modal />
      </Activity>
    </>
  );
  render(tree('visible'));
  expect(screen.queryByText('Secret')).toBeNull();
  screen.rerender(tree('hidden'));
  expect(screen.queryByText('Secret')).not.toBeNull();
});

test('a prop that a component keeps to itself hides nothing', () => {
  const Keeper = (_: object) => <Text>Secret</Text>;
  const { root } = render(<Keeper aria-hidden style={{ display: 'none' }} />);

  expect(screen.queryByText('Secret')).not.toBeNull();
  expect(isHiddenFromAccessibility(root)).toBe(false);
});

test('what Activity or Suspense hides is hidden', () => {
  const never = new Promise<null>(() => {});
  const Slow = () => use(never);
  const suspense = (child) => (
    <Suspense fallback={<Text>Wait</Text>}>
      <Text>Secret</Text>
      {child}
    </Suspense>
  );
  render(suspense(null));
  screen.rerender(suspense(<Slow />));
  expect(screen.getByText(/./)).toHaveTextContent('Wait');
  expect(secret()).not.toBeVisible();

  render(
    <Activity mode="hidden">
      <Text>Secret</Text>
    </Activity>,
  );
  expect(() => screen.getByText('Secret')).toThrow('hidden by Suspense or Activity');
});

test('no element, and an unmounted one, count as hidden', () => {
  render(<Text>Secret</Text>);
  const element = secret();
  screen.unmount();

  expect(isHiddenFromAccessibility(null)).toBe(true);
  expect(isHiddenFromAccessibility(element)).toBe(true);
});
