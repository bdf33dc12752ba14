import { render, screen } from 'furrow/native';
import {
  Button,
  Image,
  Pressable,
  Switch,
  Text,
  TextInput,
  TouchableOpacity,
  View,
} from 'react-native';

import { thrown } from '../thrown';

const idsOf = (role, options?) =>
  screen.queryAllByRole(role, options).map((element) => element.props.testID);

test('only accessibility elements have a role', () => {
  render(
    <View role="alert" testID="plain">
      <View role="alert" testID="view" accessible />
      <Text role="alert" testID="text" />
      <Text role="alert" testID="opted out" accessible={false} />
      <TextInput role="alert" testID="input" />
      <Switch role="alert" testID="switch" />
      <Pressable role="alert" testID="pressable" />
      <TouchableOpacity accessibilityRole="alert" testID="touchable" />
      <Image role="alert" testID="decoration" />
      <Image role="alert" testID="image" alt="Warning" />
    </View>,
  );
  expect(idsOf('alert')).toEqual([
    'view',
    'text',
    'input',
    'switch',
    'pressable',
    'touchable',
    'image',
  ]);
});

test('a cell that opts out leaves the name to the button inside it', () => {
  render(
    <Pressable accessibilityRole="button" accessible={false}>
      <Text>Cell title</Text>
      <Pressable accessibilityRole="button" testID="action">
        <Text>Action</Text>
      </Pressable>
    </Pressable>,
  );
  expect(idsOf('button', { name: 'Action' })).toEqual(['action']);
});

test('Text, Switch and Button have roles by default, and role wins over accessibilityRole', () => {
  render(
    <View>
      <Text testID="text">Plain</Text>
      <Switch testID="switch" accessibilityLabel="Silent Mode" />
      <Button testID="button" title="Start" />
      <Text testID="link" role="link" accessibilityRole="button" />
    </View>,
  );
  expect(idsOf('text', { name: 'Plain' })).toEqual(['text']);
  expect(idsOf('switch', { name: 'Silent Mode' })).toEqual(['switch']);
  expect(idsOf('button')).toEqual(['button']);
  expect(idsOf(/^(link|switch)$/g)).toEqual(['switch', 'link']);
});

test.each([
  ['heading', 'header'],
  ['img', 'image'],
  ['searchbox', 'search'],
  ['slider', 'adjustable'],
] as const)('%s and %s are one role', (role, accessibilityRole) => {
  render(
    <>
      <View accessible testID="new" role={role} />
      <View accessible testID="old" accessibilityRole={accessibilityRole} />
    </>,
  );
  expect(idsOf(role)).toEqual(['new', 'old']);
  expect(idsOf(accessibilityRole)).toEqual(['new', 'old']);
  expect(screen.getByTestId('old')).toHaveRole(role);
});

test('a name is the label, the whole text, or one label or text inside', () => {
  render(
    <View>
      <Pressable role="button" testID="labelled" accessibilityLabel="Submit Form">
        <Text>Submit</Text>
      </Pressable>
      <Pressable role="menuitem" testID="row">
        <Text aria-hidden>★</Text>
        <Text>Undo</Text>
        <View aria-label="last edit" />
      </Pressable>
      <TextInput role={'textbox' as never} testID="input" accessibilityLabel="Email Address" />
      <View role="alert" testID="alert" accessible>
        <Text>Error: Not logged in</Text>
      </View>
      <Text accessibilityRole="header" testID="title">
        Settings
      </Text>
    </View>,
  );
  for (const name of ['Submit Form', 'Submit'])
    expect(idsOf('button', { name })).toEqual(['labelled']);
  for (const name of ['Undo', 'last edit', 'Undo last edit'])
    expect(idsOf('menuitem', { name })).toEqual(['row']);
  expect(idsOf('menuitem', { name: '★' })).toEqual([]);
  expect(idsOf('textbox', { name: /email/i })).toEqual(['input']);
  expect(idsOf('textbox', { name: 'email' })).toEqual([]);
  expect(idsOf('textbox', { name: 'email', exact: false })).toEqual(['input']);
  expect(idsOf('alert', { name: /Not logged in/ })).toEqual(['alert']);
  expect(idsOf('header', { name: 'Settings' })).toEqual(['title']);
});

test('states, values and names filter in any combination', () => {
  render(
    <View>
      <Pressable
        role="checkbox"
        testID="aria"
        aria-label="A"
        aria-checked
        aria-busy
        aria-expanded={false}
      />
      <Pressable
        role="checkbox"
        testID="legacy"
        aria-label="B"
        accessibilityState={{ checked: 'mixed', selected: true, expanded: true }}
        accessibilityValue={{ min: 0, max: 10, now: 0, text: 'None yet' }}
      />
      <View
        accessible
        role="checkbox"
        testID="both"
        aria-label="B"
        aria-checked={false}
        aria-valuenow={4}
        accessibilityState={{ checked: true, disabled: true }}
        accessibilityValue={{ max: 10, now: 0 }}
      />
    </View>,
  );
  const cases = [
    [{ checked: true }, ['aria']],
    [{ checked: 'mixed' }, ['legacy']],
    [{ checked: false, disabled: true, name: 'B' }, ['both']],
    [{ disabled: false }, ['aria', 'legacy']],
    [{ disabled: false, name: 'B' }, ['legacy']],
    [{ selected: true, busy: true }, []],
    [{ selected: false, busy: true }, ['aria']],
    [{ expanded: false }, ['aria']],
    [{ value: { max: 10 } }, ['legacy', 'both']],
    [{ value: { now: 0 } }, ['legacy']],
    [{ value: { min: 0, text: /none/i }, expanded: true }, ['legacy']],
    [{ value: { now: 4 }, name: 'A' }, []],
  ];
  expect(cases.map(([options]) => [options, idsOf('checkbox', options)])).toEqual(cases);
});

test('controls give their own states', () => {
  render(
    <View>
      <Switch testID="on" value disabled />
      <Switch testID="off" />
      <TextInput testID="locked" role="searchbox" editable={false} />
      <TextInput testID="read-only" role="searchbox" readOnly />
      <TextInput testID="open" role="searchbox" />
    </View>,
  );
  expect(idsOf('switch', { checked: true, disabled: true })).toEqual(['on']);
  expect(idsOf('switch', { checked: false })).toEqual(['off']);
  expect(idsOf('searchbox', { disabled: true })).toEqual(['locked', 'read-only']);
});

test('a miss lists the roles and names that are there', () => {
  render(<Button title="Save" />);
  const { message } = thrown(() => screen.getByRole('button', { name: 'Send', busy: false }));

  expect(message).toContain('the role "button" and the name "Send" and `busy: false`');
  expect(message).toContain('button: "Save"');
});

test('a miss says when the role is on a view that is not accessible', () => {
  render(<View role="alert" />);
  expect(() => screen.getByRole('alert')).toThrow(
    /<View role="alert" \/> has that role.*`accessible=\{true\}`/,
  );
});

test('a hidden match is found by its name on request, and is named in a miss', () => {
  render(
    <View style={{ display: 'none' }}>
      <Button testID="save" title="Save" />
    </View>,
  );
  expect(idsOf('button', { name: 'Save', hidden: true })).toEqual(['save']);
  expect(() => screen.getByRole('button', { name: 'Save' })).toThrow("hidden by `display: 'none'`");
});

test('a label or a hint that is no text says nothing, and breaks no query', () => {
  const title: any = <Text>Save</Text>;
  render(
    <Pressable role="button" accessibilityLabel={title} accessibilityHint={title}>
      {title}
    </Pressable>,
  );
  expect(screen.queryByLabelText('Save')).toBeNull();
  expect(screen.queryByHintText('Save')).toBeNull();
  expect(screen.getByRole('button')).toHaveAccessibleName('Save');
  expect(thrown(() => screen.getByRole('link')).message).toContain('- button: "Save"');
});
