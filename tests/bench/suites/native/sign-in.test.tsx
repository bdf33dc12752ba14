import { screen } from '@testing-library/react-native';
import { useState } from 'react';
import { Button, HelperText, Text, TextInput } from 'react-native-paper';

import { api, server } from '../data/app/server';
import { setUp } from './app/set-up';

function SignIn({ navigation }) {
  const [name, setName] = useState('');
  const [problem, setProblem] = useState('');
  const submit = () =>
    api.save(name).then(
      () => navigation.replace('Home', { name }),
      (error) => setProblem(error.message),
    );
  return (
    <>
      <TextInput label="Name" accessibilityLabel="Name" value={name} onChangeText={setName} />
      <HelperText type="error">{problem}</HelperText>
      <Button mode="contained" disabled={!name} onPress={submit}>
        Sign in
      </Button>
    </>
  );
}

const Home = ({ route }) => <Text role="heading">Hello, {route.params.name}</Text>;

test('needs a name', async () => {
  const user = await setUp({ SignIn, Home });
  expect(screen.getByRole('button', { name: 'Sign in' })).toBeDisabled();
  await user.type(screen.getByLabelText('Name'), 'baker');
  expect(screen.getByRole('button', { name: 'Sign in' })).toBeEnabled();
});

test('goes to the home screen', async () => {
  const user = await setUp({ SignIn, Home });
  await user.type(screen.getByLabelText('Name'), 'baker');
  await user.press(screen.getByRole('button', { name: 'Sign in' }));
  expect(await screen.findByRole('heading')).toHaveTextContent('Hello, baker');
});

test('shows a failure, and lets the user try again', async () => {
  server.failures = 1;
  const user = await setUp({ SignIn, Home });
  await user.type(screen.getByLabelText('Name'), 'baker');
  await user.press(screen.getByText('Sign in'));
  await screen.findByText('The server is busy');
  await user.press(screen.getByText('Sign in'));
  expect(await screen.findByText('Hello, baker')).toBeOnTheScreen();
});
