import { Link } from 'expo-router';
import { useEffect, useState } from 'react';
import { FlatList } from 'react-native';

export default function Plants() {
  const [plants, setPlants] = useState<string[]>([]);
  const [isLoading, setLoading] = useState(false);

  async function load() {
    setLoading(true);
    const response = await fetch('https://garden.test/plants');
    setPlants(await response.json());
    setLoading(false);
  }
  useEffect(() => void load(), []);

  return (
    <FlatList
      testID="plants"
      data={plants}
      refreshing={isLoading}
      onRefresh={() => void load()}
      renderItem={({ item }) => <Link href={`/plants/${item}?from=list`}>{item}</Link>}
    />
  );
}
