import * as furrow from 'furrow/native';
import { Pressable, Text } from 'react-native';

import { describeHostileTests } from './hostile-tests';
import { describeLargeInput } from './large-input';
import type { Platform } from './platform';

const native: Platform = {
  furrow: furrow as never,
  Box: 'View' as never,
  Text,
  label: 'accessibilityLabel',
  button: (text, onUse) => (
    <Pressable onPress={onUse}>
      <Text>{text}</Text>
    </Pressable>
  ),
  use: furrow.userEvent.press,
};

describe('large input', () => describeLargeInput(native));
describe('hostile tests', () => describeHostileTests(native, 40));
