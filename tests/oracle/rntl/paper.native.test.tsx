/** React Native Paper leans on `Animated`, portals, refs and timers. Its trees must be RNTL's. */
import { useState } from 'react';
import { Text, View } from 'react-native';
import * as Paper from 'react-native-paper';

import { compare, outcome } from './compare';

// Paper warns where no library of icons is installed.
beforeEach(() => void jest.spyOn(console, 'warn').mockImplementation(() => {}));
afterEach(() => void jest.restoreAllMocks());

const { Appbar, Button, Card, Dialog, List, Menu, Portal, RadioButton } = Paper;

const ROUTES = ['One', 'Two'].map((title) => ({ key: title, title, focusedIcon: 'star' }));

/** Each is shown off and on. `flip` is its handler. */
const CASES: Record<string, (on: boolean, flip: () => void) => React.ReactNode> = {
  Accordion: (on, flip) => (
    <List.Accordion title="More" expanded={on} onPress={flip}>
      <List.Item title="Inside" />
    </List.Accordion>
  ),
  Appbar: (on, flip) => (
    <Appbar.Header elevated={on}>
      <Appbar.BackAction onPress={flip} />
      <Appbar.Content title="Title" />
    </Appbar.Header>
  ),
  Banner: (on, flip) => (
    <Paper.Banner visible={on} actions={[{ label: 'Fix', onPress: flip }]}>
      Note
    </Paper.Banner>
  ),
  BottomNavigation: (on, flip) => (
    <Paper.BottomNavigation
      shifting
      navigationState={{ index: Number(on), routes: ROUTES }}
      onIndexChange={flip}
      renderScene={({ route }) => <Text>{route.title}</Text>}
    />
  ),
  Button: (on, flip) => (
    <Button mode="elevated" loading={on} disabled={on} onPress={flip}>
      Save
    </Button>
  ),
  Card: (on, flip) => (
    <Card onPress={flip} elevation={on ? 4 : 1}>
      <Card.Title title="Card" />
    </Card>
  ),
  Checkbox: (on, flip) => (
    <Paper.Checkbox.Item label="Agree" status={on ? 'checked' : 'unchecked'} onPress={flip} />
  ),
  Dialog: (on, flip) => (
    <Portal>
      <Dialog visible={on} onDismiss={flip}>
        <Dialog.Title>Sure?</Dialog.Title>
      </Dialog>
    </Portal>
  ),
  FabGroup: (on, flip) => (
    <Paper.FAB.Group
      visible
      open={on}
      icon="plus"
      actions={[{ icon: 'star', label: 'Star', onPress: flip }]}
      onStateChange={flip}
    />
  ),
  Menu: (on, flip) => (
    <Menu visible={on} onDismiss={flip} anchor={<Button onPress={flip}>Open</Button>}>
      <Menu.Item title="Undo" onPress={flip} />
    </Menu>
  ),
  ProgressBar: (on) => <Paper.ProgressBar progress={on ? 0.8 : 0.2} />,
  RadioButton: (on, flip) => (
    <RadioButton.Group value={String(on)} onValueChange={flip}>
      <RadioButton.Item label="Yes" value="true" />
    </RadioButton.Group>
  ),
  Searchbar: (on, flip) => <Paper.Searchbar value={on ? 'x' : ''} onChangeText={flip} />,
  Snackbar: (on, flip) => (
    <Paper.Snackbar visible={on} onDismiss={flip} duration={600}>
      Saved
    </Paper.Snackbar>
  ),
  TextInput: (on, flip) => (
    <Paper.TextInput mode="outlined" label="Name" error={on} autoFocus onChangeText={flip} />
  ),
  Tooltip: (_, flip) => (
    <Paper.Tooltip title="Hint">
      <Paper.IconButton icon="star" onPress={flip} />
    </Paper.Tooltip>
  ),
};

function Case({ name }: { name: string }) {
  const [on, setOn] = useState(false);
  const flip = () => setOn((before) => !before);
  return (
    <Paper.PaperProvider settings={{ icon: () => <View /> }}>
      <Text onPress={flip}>Flip</Text>
      {CASES[name]!(on, flip)}
    </Paper.PaperProvider>
  );
}

test.each(Object.keys(CASES))('%s goes through the same states', (name) =>
  compare(async ({ act, fireEvent, render, userEvent }, note) => {
    const screen = render(<Case name={name} />);
    const noteAfter = async (action: () => unknown) => {
      note(await outcome(action), screen.toJSON());
      await act(async () => jest.advanceTimersByTime(1000));
      note(screen.toJSON());
    };

    await noteAfter(() => {});
    await noteAfter(() => fireEvent.press(screen.getByText('Flip')));
    for (const action of ['press', 'longPress'] as const) {
      await noteAfter(() => userEvent[action](screen.getAllByRole(/button|box|radio/).at(-1)!));
    }
    await noteAfter(() => userEvent.type(screen.UNSAFE_getByType('TextInput' as never), 'a'));
  }),
);
