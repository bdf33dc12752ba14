import { router } from 'expo-router';
import { useRef, useState } from 'react';
import { Text, TextInput, View } from 'react-native';

import { useSession } from '../parts/session';

export default function SignIn() {
  const { signIn } = useSession();
  const password = useRef<TextInput>(null);
  const [name, setName] = useState('');
  const [problem, setProblem] = useState('');

  function submit(text: string) {
    if (text.length < 4) {
      setProblem('The password is too short');
      password.current?.clear();
      return;
    }
    signIn(name);
    router.replace('/account');
  }

  return (
    <View>
      <TextInput
        aria-label="Name"
        autoFocus
        value={name}
        onChangeText={setName}
        submitBehavior="submit"
        onSubmitEditing={() => password.current?.focus()}
      />
      <TextInput
        aria-label="Password"
        ref={password}
        secureTextEntry
        submitBehavior="submit"
        onSubmitEditing={({ nativeEvent }) => submit(nativeEvent.text)}
      />
      {problem !== '' && <Text role="alert">{problem}</Text>}
    </View>
  );
}
