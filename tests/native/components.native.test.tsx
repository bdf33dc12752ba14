import * as harness from 'furrow/native';
import * as Native from 'react-native';

import { describeComponents } from '../conformance/components/suite';

const { Pressable, Text, View } = Native;
const { render, screen } = harness;

describeComponents({ harness, Box: View, Text, boxTag: 'View' });

describe('a shallow render on native', () => {
  it.each([
    'ActivityIndicator',
    'Image',
    'Modal',
    'RefreshControl',
    'ScrollView',
    'Switch',
    'Text',
    'TextInput',
    'View',
  ] as const)('leaves %s real', (name) => {
    const Primitive = Native[name] as any;
    const Screen = () => <Primitive testID="it" />;
    const expected = render(<Screen />).toJSON();
    expect(expected).not.toBeNull();
    expect(JSON.stringify(render(<Screen />, { shallow: true }).toJSON())).toBe(
      JSON.stringify(expected),
    );
  });

  it("stubs React Native's other components, and a project's own of the same name", () => {
    const Own = Object.assign(() => <Text>real</Text>, { displayName: 'Text' });
    const Screen = () => (
      <Pressable testID="button">
        <Own />
      </Pressable>
    );
    const { root } = render(<Screen />, { shallow: true });
    expect(root.find(Own)).toHaveLength(1);
    expect(screen.toJSON()).toBeNull();
  });

  it('still refuses loose text that no stub holds', () => {
    const Card = (_: any) => null;
    const Screen = () => <Card children={<View>loose</View>} />;
    expect(() => render(<Screen />, { shallow: true })).toThrow('within a <Text>');
  });
});
