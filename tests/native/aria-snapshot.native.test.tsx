import { render, screen } from 'furrow/native';
import { Image, Modal, Pressable, Switch, Text, TextInput, View } from 'react-native';

const snapshotOf = (element: React.ReactElement) => render(element).root.ariaSnapshot();

it('gives native roles, names, states and values', () => {
  const Settings = () => (
    <View role="form" aria-label="Garden">
      <Text accessibilityRole="header">Settings</Text>
      <Text>
        Read the <Text role="link">terms</Text> fi<Text>rst</Text>
      </Text>
      <TextInput aria-label="Name" placeholder="Ada" defaultValue="Grace: 1" />
      <Switch aria-label="Water" value />
      <Pressable role="checkbox" aria-checked="mixed" aria-busy>
        <Text>All</Text>
        <Text>beds</Text>
      </Pressable>
      <View accessible role="slider" aria-label="Sun" aria-valuenow={0} />
      <Image alt="A bean" />
      <Image />
      <Pressable role="button" disabled aria-expanded>
        <Text>Save</Text>
      </Pressable>
      <Pressable aria-label="Close" />
    </View>
  );
  expect(snapshotOf(<Settings />)).toBe(`- form "Garden":
  - header "Settings"
  - text: Read the
  - link "terms"
  - text: first
  - textbox "Name":
    - /placeholder: Ada
    - text: "Grace: 1"
  - switch "Water" [checked]
  - checkbox "All beds" [busy] [checked=mixed]
  - slider "Sun": "0"
  - img "A bean"
  - button "Save" [disabled] [expanded]
  - generic "Close"`);
  expect(screen.root).toMatchAriaSnapshot(screen.root.ariaSnapshot());
});

it('matches either name of a role that has two', () => {
  const { root } = render(<Text accessibilityRole="header">Seeds</Text>);
  expect(root).toMatchAriaSnapshot('- heading "Seeds"');
  expect(root).toMatchAriaSnapshot('- header "Seeds"');
  expect(root).not.toMatchAriaSnapshot('- button "Seeds"');
});

it('leaves out what a screen reader skips', () => {
  const page = (
    <View>
      <Text aria-hidden>one</Text>
      <Text style={{ display: 'none' }}>two</Text>
      <Modal visible={false} children={<Text>three</Text>} />
      <Text aria-label="four">4</Text>
    </View>
  );
  expect(snapshotOf(page)).toBe('- text: four');
});

it('gives no role to a control that a screen reader cannot reach', () => {
  expect(snapshotOf(<View role="button" children={<Text>Save</Text>} />)).toBe('- text: Save');
  expect(screen.queryByRole('button')).toBeNull();
});

it("knows React Native's roles, and those that the tree makes up", () => {
  const { root } = render(<View accessible accessibilityRole={'knob' as never} />);
  expect(root).toMatchAriaSnapshot('- knob');
  expect(root).not.toMatchAriaSnapshot('- adjustable\n- slider\n- togglebutton\n- textbox');
  expect(() => expect(root).not.toMatchAriaSnapshot('- buton')).toThrow('There is no role `buton`');
});

it('tells an empty input from one that holds text', () => {
  const { root, update } = render(<TextInput aria-label="Name" value="" />);
  expect(root).toMatchAriaSnapshot('- textbox "Name": ""');
  update({ value: 'Ada' });
  expect(root).not.toMatchAriaSnapshot('- textbox "Name": ""');
});
