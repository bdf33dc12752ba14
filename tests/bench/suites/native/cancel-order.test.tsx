import { screen, waitFor } from '@testing-library/react-native';
import { useState } from 'react';
import { Button, Dialog, Portal, Snackbar } from 'react-native-paper';

import { api, server } from '../data/app/server';
import { setUp } from './app/set-up';

function Order() {
  const [isAsking, setAsking] = useState(false);
  const [isDone, setDone] = useState(false);
  const cancel = async () => {
    setAsking(false);
    await api.save('cancelled');
    setDone(true);
  };
  return (
    <>
      <Button onPress={() => setAsking(true)}>Cancel the order</Button>
      <Portal>
        <Dialog visible={isAsking} onDismiss={() => setAsking(false)}>
          <Dialog.Title>Are you sure?</Dialog.Title>
          <Dialog.Actions>
            <Button onPress={() => setAsking(false)}>No</Button>
            <Button onPress={cancel}>Yes</Button>
          </Dialog.Actions>
        </Dialog>
      </Portal>
      <Snackbar visible={isDone} duration={400} onDismiss={() => setDone(false)}>
        It is cancelled
      </Snackbar>
    </>
  );
}

async function answer(name: string) {
  const user = await setUp({ Order });
  await user.press(screen.getByRole('button', { name: 'Cancel the order' }));
  await user.press(await screen.findByRole('button', { name }));
}

const untilGone = (text: string) =>
  waitFor(() => expect(screen.queryAllByText(text).length).toBe(0));

test('keeps the order on "No"', async () => {
  await answer('No');
  await untilGone('Are you sure?');
  expect(server.calls).toEqual([]);
});

test('cancels it on "Yes"', async () => {
  await answer('Yes');
  expect(await screen.findByText('It is cancelled')).toBeOnTheScreen();
  expect(server.calls).toEqual(['save cancelled']);
});

test('takes its message away', async () => {
  await answer('Yes');
  await screen.findByText('It is cancelled');
  await untilGone('It is cancelled');
});
