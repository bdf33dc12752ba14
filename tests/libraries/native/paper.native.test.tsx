import { mockFetch, render, screen, userEvent } from 'furrow/native';
import { useState } from 'react';
import {
  Button,
  Checkbox,
  HelperText,
  PaperProvider,
  Snackbar,
  Switch,
  TextInput,
} from 'react-native-paper';

function SignUp() {
  const [email, setEmail] = useState('');
  const [hasAgreed, setHasAgreed] = useState(false);
  const [wantsNews, setWantsNews] = useState(false);
  const [welcome, setWelcome] = useState('');
  const isWrong = email !== '' && !email.includes('@');
  const submit = async () => {
    const response = await fetch('/users', {
      method: 'POST',
      body: JSON.stringify({ email, wantsNews }),
    });
    setWelcome(await response.text());
  };
  return (
    <>
      <TextInput
        label="Email"
        aria-label="Email"
        value={email}
        onChangeText={setEmail}
        error={isWrong}
      />
      {isWrong && <HelperText type="error">That is no address</HelperText>}
      <Checkbox.Item
        label="I agree"
        status={hasAgreed ? 'checked' : 'unchecked'}
        onPress={() => setHasAgreed(!hasAgreed)}
      />
      <Switch aria-label="News" value={wantsNews} onValueChange={setWantsNews} />
      <Button disabled={!hasAgreed || isWrong} onPress={submit}>
        Sign up
      </Button>
      <Snackbar visible={welcome !== ''} onDismiss={() => setWelcome('')}>
        {welcome}
      </Snackbar>
    </>
  );
}

// Paper draws its icons with a font package that the app chooses.
jest.mock('react-native-vector-icons/MaterialCommunityIcons', () => ({ default: () => null }), {
  virtual: true,
});

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test('a Paper form validates, and submits', async () => {
  const api = mockFetch().post('/users', 'Welcome');
  const user = userEvent.setup();
  render(<SignUp />, { wrapper: PaperProvider });
  const button = await screen.findByRole('button', { name: 'Sign up' });

  await user.type(screen.getByLabelText('Email'), 'ada');
  await user.press(screen.getByRole('checkbox', { name: 'I agree', checked: false }));
  await user.press(button);
  expect(screen.getByText('That is no address')).toBeOnTheScreen();
  expect(button).toBeDisabled();
  expect(api.callHistory.called()).toBe(false);

  await user.type(screen.getByDisplayValue('ada'), '@example.com');
  await user.press(screen.getByRole('switch', { name: 'News' }));
  await user.press(button);
  expect(await screen.findByText('Welcome')).toBeOnTheScreen();
  expect(api.callHistory.lastCall()?.options.body).toBe(
    '{"email":"ada@example.com","wantsNews":true}',
  );
});
