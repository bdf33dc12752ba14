import { fireEvent, screen } from '@testing-library/react-native';
import { useState } from 'react';
import { Checkbox, List, RadioButton, Switch, Text } from 'react-native-paper';

import { setUp } from './app/set-up';

function Settings() {
  const [day, setDay] = useState('Monday');
  const [isSliced, setSliced] = useState(false);
  const [isOn, setOn] = useState(false);
  return (
    <>
      <Switch accessibilityLabel="Reminders" value={isOn} onValueChange={setOn} />
      {isOn && <Text>We will remind you on {day}</Text>}
      <Checkbox.Item
        label="Sliced"
        status={isSliced ? 'checked' : 'unchecked'}
        onPress={() => setSliced(!isSliced)}
      />
      <List.Accordion title="Delivery day">
        <RadioButton.Group value={day} onValueChange={setDay}>
          {['Monday', 'Wednesday', 'Friday'].map((name) => (
            <RadioButton.Item key={name} label={name} value={name} />
          ))}
        </RadioButton.Group>
      </List.Accordion>
    </>
  );
}

test('turns reminders on', async () => {
  await setUp({ Settings });
  // oxlint-disable-next-line typescript/await-thenable -- It is a promise in RNTL 14.
  await fireEvent(screen.getByLabelText('Reminders'), 'valueChange', true);
  expect(screen.getByText('We will remind you on Monday')).toBeOnTheScreen();
});

test('checks and clears a box', async () => {
  const user = await setUp({ Settings });
  await user.press(screen.getByRole('checkbox', { name: 'Sliced' }));
  expect(screen.getByRole('checkbox', { name: 'Sliced' })).toBeChecked();
  await user.press(screen.getByRole('checkbox', { name: 'Sliced' }));
  expect(screen.getByRole('checkbox', { name: 'Sliced' })).not.toBeChecked();
});

test('chooses a day', async () => {
  const user = await setUp({ Settings });
  await user.press(screen.getByText('Delivery day'));
  await user.press(screen.getByRole('radio', { name: 'Friday' }));
  expect(screen.getByRole('radio', { name: 'Friday' })).toBeChecked();
});
