import * as harness from 'furrow/native';
import { Pressable, Text, View } from 'react-native';

import { describeAdapter } from '../conformance/adapter/suite';

describeAdapter({
  harness,
  Box: ({ hidden, hostRef, onEvent, children }) => (
    <View aria-hidden={hidden} ref={hostRef} onTouchEnd={onEvent}>
      {children}
    </View>
  ),
  Text,
  Button: ({ disabled, onEvent, children }) => (
    <Pressable role="button" disabled={disabled} onTouchEnd={onEvent}>
      <Text>{children}</Text>
    </Pressable>
  ),
  event: 'onTouchEnd',
});
