import { screen } from '@testing-library/react-native';
import { useState } from 'react';
import { Button, DataTable, SegmentedButtons, TextInput } from 'react-native-paper';

import { setUp } from './app/set-up';

function Address({ navigation }) {
  const [street, setStreet] = useState('');
  return (
    <>
      <TextInput mode="outlined" placeholder="Street" value={street} onChangeText={setStreet} />
      <Button onPress={() => navigation.navigate('Payment', { street })}>To payment</Button>
    </>
  );
}

function Payment({ navigation, route }) {
  const [means, setMeans] = useState('Card');
  const buttons = ['Card', 'Cash'].map((value) => ({ value, label: value }));
  return (
    <>
      <SegmentedButtons value={means} onValueChange={setMeans} buttons={buttons} />
      <Button onPress={() => navigation.navigate('Summary', { ...route.params, means })}>
        To the summary
      </Button>
    </>
  );
}

const Summary = ({ navigation, route }) => (
  <DataTable>
    {Object.entries<string>(route.params).map(([name, value]) => (
      <DataTable.Row key={name}>
        <DataTable.Cell>{value}</DataTable.Cell>
      </DataTable.Row>
    ))}
    <Button onPress={() => navigation.popToTop()}>Change</Button>
  </DataTable>
);

async function checkOut(means: string) {
  const user = await setUp({ Address, Payment, Summary });
  await user.type(screen.getByPlaceholderText('Street'), '4 Mill Lane');
  await user.press(screen.getByRole('button', { name: 'To payment' }));
  await user.press(await screen.findByText(means));
  await user.press(screen.getByRole('button', { name: 'To the summary' }));
  return user;
}

test.each(['Card', 'Cash'])('sums up an order that is paid by %s', async (means) => {
  await checkOut(means);
  expect(await screen.findByText('4 Mill Lane')).toBeOnTheScreen();
  expect(screen.getByText(means)).toBeOnTheScreen();
});

test('keeps the address for a change', async () => {
  const user = await checkOut('Cash');
  await user.press(await screen.findByRole('button', { name: 'Change' }));
  expect(await screen.findByPlaceholderText('Street')).toHaveDisplayValue('4 Mill Lane');
});
