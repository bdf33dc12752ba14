import fc from 'fast-check';
import { act, cleanup, fireEvent, render, screen, userEvent } from 'furrow/native';
import { Activity, createRef, StrictMode, useEffect, useRef, useState } from 'react';
import { Keyboard, Platform, Pressable, Text, TextInput, View } from 'react-native';

/** Inputs named a, b and c. `events` gives what they have been sent since it was last called. */
function renderInputs(own: Record<string, object> = {}) {
  const log: string[] = [];
  const refs = { a: createRef<any>(), b: createRef<any>(), c: createRef<any>() };
  const form = (props: Record<string, object | null>) => (
    <View>
      {Object.entries(refs).map(
        ([name, ref]) =>
          props[name] !== null && (
            <TextInput
              key={name}
              ref={ref}
              testID={name}
              onFocus={() => log.push(`focus ${name}`)}
              onBlur={() => log.push(`blur ${name}`)}
              {...props[name]}
            />
          ),
      )}
    </View>
  );
  const { rerender } = render(form(own));
  return {
    refs,
    events: () => log.splice(0).join(', '),
    update: (props: Record<string, object | null>) => rerender(form(props)),
  };
}

const input = (name: string) => screen.getByTestId(name);

test('a ref moves the focus, and the input that had it is told first', () => {
  const { refs, events } = renderInputs();
  refs.a.current.focus();
  refs.a.current.focus();
  refs.b.current.focus();
  refs.a.current.blur();
  expect(events()).toBe('focus a, blur a, focus b');
  expect(input('b')).toHaveFocus();
  expect(input('a')).not.toHaveFocus();

  refs.b.current.blur();
  expect(events()).toBe('blur b');
});

test('of several inputs with autoFocus, the last keeps the focus', () => {
  const { events } = renderInputs({ a: { autoFocus: true }, c: { autoFocus: true } });
  expect(events()).toBe('focus a, blur a, focus c');
  expect(input('c')).toHaveFocus();
});

test('Keyboard.dismiss ends the editing', async () => {
  const onEndEditing = jest.fn();
  const { events } = renderInputs({ a: { onEndEditing } });
  await userEvent.type(input('a'), 'Hi', { skipBlur: true });
  expect(input('a')).toHaveFocus();

  Keyboard.dismiss();
  expect(events()).toBe('focus a, blur a');
  expect(onEndEditing.mock.calls.map(([event]) => event.nativeEvent.text)).toEqual(['Hi']);
  expect(input('a')).not.toHaveFocus();
});

test.each([
  [{}, 'focus a, blur a'],
  [{ submitBehavior: 'submit' }, 'focus a'],
  [{ blurOnSubmit: false }, 'focus a'],
  [{ multiline: true }, 'focus a'],
  [{ multiline: true, submitBehavior: 'blurAndSubmit' }, 'focus a, blur a'],
])('Enter in an input with %j sends: %s', async (props, expected) => {
  const { events } = renderInputs({ a: props });
  await userEvent.type(input('a'), 'x{Enter}', { skipBlur: true });
  expect(events()).toBe(expected);
});

test.each(['submit', 'blurAndSubmit'])('Enter moves on to the next field: %s', async (behavior) => {
  const next = () => refs.b.current.focus();
  const { refs, events } = renderInputs({ a: { submitBehavior: behavior, onSubmitEditing: next } });

  await userEvent.type(input('a'), 'Ada{Enter}');
  expect(events()).toBe('focus a, blur a, focus b');
  expect(input('b')).toHaveFocus();
});

test('keys follow the focus, as in the boxes of a code', async () => {
  const to = (name) => ({ maxLength: 1, onChangeText: () => refs[name].current.focus() });
  const { refs } = renderInputs({ a: to('b'), b: to('c') });

  await userEvent.type(input('a'), '427');
  expect(input('a')).toHaveDisplayValue('4');
  expect(input('b')).toHaveDisplayValue('2');
  expect(input('c')).toHaveDisplayValue('7');
});

test('a press focuses an input, and a press on a button leaves the focus alone', async () => {
  render(
    <View>
      <TextInput testID="a" />
      <Pressable testID="button" onPress={() => {}} />
    </View>,
  );
  await userEvent.press(input('a'));
  await userEvent.press(input('button'));
  expect(input('a')).toHaveFocus();
});

test('an input that cannot be edited refuses the focus, and gives it up', () => {
  const { refs, events, update } = renderInputs({ a: { autoFocus: true }, b: { editable: false } });
  refs.b.current.focus();
  TextInput.State.focusTextInput(refs.b.current);
  expect(TextInput.State.currentlyFocusedInput()).toBe(refs.a.current);

  update({ a: { readOnly: true } });
  expect(events()).toBe('focus a, blur a');
});

test('an input that unmounts leaves nothing focused', () => {
  const { refs, events, update } = renderInputs({ a: { autoFocus: true } });
  const gone = refs.a.current;
  update({ a: null });
  gone.focus();

  expect(gone.isFocused()).toBe(false);
  expect(TextInput.State.currentlyFocusedInput()).toBeNull();
  refs.b.current.focus();
  expect(events()).toBe('focus a, focus b');
});

test('an input that Activity hides loses the focus', () => {
  const page = (mode) => (
    <Activity mode={mode}>
      <View>
        <TextInput testID="a" autoFocus />
      </View>
    </Activity>
  );
  const { rerender } = render(page('visible'));
  expect(input('a')).toHaveFocus();
  rerender(page('hidden'));
  rerender(page('visible'));
  expect(input('a')).not.toHaveFocus();
});

test('an effect can focus, and the state that onFocus sets has rendered', () => {
  function Search() {
    const ref = useRef<TextInput>(null);
    const [count, setCount] = useState(0);
    useEffect(() => ref.current!.focus(), []);
    return (
      <View onFocus={() => setCount((before) => before + 1)}>
        <TextInput ref={ref} />
        <Text>Focused {count}</Text>
      </View>
    );
  }
  render(<Search />, { wrapper: StrictMode });
  expect(screen.getByText('Focused 1')).toBeVisible();
});

test('ref.clear empties an uncontrolled input in silence, and leaves a controlled one', async () => {
  const onChangeText = jest.fn();
  const { refs } = renderInputs({ a: { defaultValue: 'Hi', onChangeText }, b: { value: 'Kept' } });
  refs.a.current.clear();
  refs.b.current.clear();
  expect(input('a')).toHaveDisplayValue('');
  expect(input('b')).toHaveDisplayValue('Kept');
  expect(onChangeText).not.toHaveBeenCalled();

  await userEvent.type(input('a'), 'x');
  expect(input('a')).toHaveDisplayValue('x');
});

test('a change carries the selection', async () => {
  const onChange = jest.fn();
  renderInputs({ a: { defaultValue: 'a', onChange } });
  await userEvent.type(input('a'), '🙂');
  expect(onChange.mock.lastCall[0].nativeEvent).toMatchObject({
    text: 'a🙂',
    selection: { start: 3, end: 3 },
  });
});

test("a ref's methods are still the preset's mocks, and can be spied on", () => {
  const { refs } = renderInputs();
  const blur = jest.spyOn(refs.a.current, 'blur');
  refs.a.current.focus();
  expect(refs.a.current.focus).toHaveBeenCalled();
  refs.a.current.blur();
  expect(blur).toHaveBeenCalled();
  expect(input('a')).not.toHaveFocus();
});

test('the ref, TextInput.State, toHaveFocus and the events agree after any steps', async () => {
  const STEPS = {
    focus: (ref) => ref.focus(),
    blur: (ref) => ref.blur(),
    inAct: (ref) => act(() => ref.focus()),
    stateFocus: (ref) => TextInput.State.focusTextInput(ref),
    stateBlur: (ref) => TextInput.State.blurTextInput(ref),
    dismiss: () => Keyboard.dismiss(),
    type: (_, element) => userEvent.type(element, 'x', { skipBlur: true }),
    submit: (_, element) => userEvent.type(element, '{Enter}'),
    clear: (_, element) => userEvent.clear(element),
  };
  const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.constantFrom('a', 'b', 'c'));
  const property = fc.asyncProperty(fc.array(step, { maxLength: 10 }), async (steps) => {
    cleanup();
    const { refs, events } = renderInputs();
    let told: string | undefined;
    for (const [name, target] of steps) {
      await STEPS[name](refs[target].current, input(target));
      for (const [, kind, who] of events().matchAll(/(focus|blur) (\w)/g)) {
        expect(told).toBe(kind === 'blur' ? who : undefined);
        told = kind === 'focus' ? who : undefined;
      }
      expect(TextInput.State.currentlyFocusedInput()).toBe(told ? refs[told].current : null);
      for (const [each, ref] of Object.entries(refs)) {
        expect(ref.current.isFocused()).toBe(each === told);
        (each === told ? expect(input(each)) : expect(input(each)).not).toHaveFocus();
      }
    }
  });
  await fc.assert(property, { seed: 15, numRuns: 40 });
});

test('a single focus event is taken as fact', () => {
  renderInputs();
  fireEvent(input('a'), 'focus');
  expect(input('a')).toHaveFocus();
  fireEvent(input('a'), 'blur');
  expect(input('a')).not.toHaveFocus();
});

test('the focus outlives jest.resetAllMocks, and works on Android', () => {
  const platform = jest.replaceProperty(Platform, 'OS', 'android');
  const { refs, events } = renderInputs();
  jest.resetAllMocks();
  refs.a.current.focus();
  Keyboard.dismiss();
  platform.restore();
  expect(events()).toBe('focus a, blur a');
});
