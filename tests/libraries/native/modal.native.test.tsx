import { fireEvent, render, screen, userEvent } from 'furrow/native';
import { useState } from 'react';
import { Button, Modal, Text, View } from 'react-native';

function Note() {
  const [step, setStep] = useState('kept');
  return (
    <View>
      <Text>The note is {step}</Text>
      <Button title="Delete" onPress={() => setStep('in doubt')} />
      <Modal aria-modal visible={step === 'in doubt'} onRequestClose={() => setStep('kept')}>
        <Text role="heading">Are you sure?</Text>
        <Button title="Delete" onPress={() => setStep('deleted')} />
      </Modal>
    </View>
  );
}

const pressDelete = () => userEvent.press(screen.getByRole('button', { name: 'Delete' }));

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test('a Modal covers the page until it is dismissed or confirmed', async () => {
  render(<Note />);
  expect(screen.queryByRole('heading')).toBeNull();

  await pressDelete();
  expect(screen.queryByText(/The note/)).toBeNull();
  fireEvent(screen.getByRole('heading'), 'requestClose');
  expect(screen.getByText('The note is kept')).toBeVisible();

  await pressDelete();
  await pressDelete();
  expect(screen.getByText('The note is deleted')).toBeVisible();
  expect(screen.queryByRole('heading', { hidden: true })).toBeNull();
});
