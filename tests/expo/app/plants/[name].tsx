import { useLocalSearchParams } from 'expo-router';
import { useState } from 'react';
import { Pressable, Text, View } from 'react-native';
import { Gesture, GestureDetector } from 'react-native-gesture-handler';
import Animated, { useAnimatedStyle, useSharedValue, withTiming } from 'react-native-reanimated';

export default function Plant() {
  const { name } = useLocalSearchParams<{ name: string }>();
  const [isPicked, setPicked] = useState(false);
  const level = useSharedValue(0);
  const gauge = useAnimatedStyle(() => ({ width: level.value }));
  const swipe = Gesture.Pan()
    .withTestId('swipe')
    .runOnJS(true)
    .onEnd(({ translationX }) => setPicked(translationX > 100));

  return (
    <View>
      <GestureDetector gesture={swipe}>
        <Text role="heading">{isPicked ? `Picked ${name}` : name}</Text>
      </GestureDetector>
      <Animated.View testID="gauge" style={gauge} />
      <Pressable role="button" onPress={() => level.set(withTiming(200, { duration: 500 }))}>
        <Text>Water</Text>
      </Pressable>
    </View>
  );
}
