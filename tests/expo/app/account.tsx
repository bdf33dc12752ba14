import { Redirect } from 'expo-router';
import { Text } from 'react-native';

import { useSession } from '../parts/session';

export default function Account() {
  const { name } = useSession();
  return name ? <Text>Signed in as {name}</Text> : <Redirect href="/sign-in" />;
}
