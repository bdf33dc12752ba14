import { Link } from 'expo-router';
import { Text, View } from 'react-native';

export default function Home() {
  return (
    <View>
      <Text role="heading">Garden</Text>
      <Link href="/plants">Plants</Link>
      <Link href="/account">Account</Link>
    </View>
  );
}
