import { misuse, onCleanup } from 'furrow';

import { checkNumbers } from '../check-numbers';
import type { Size } from '../controls';
import type { ReactNative } from './react-native';

/** `Dimensions` is the real one, so `useWindowDimensions` and every listener hear of a change. */
export function display({ Dimensions }: ReactNative): (size: Partial<Size>) => void {
  const read = (): Record<'window' | 'screen', Size> => ({
    window: Dimensions.get('window'),
    screen: Dimensions.get('screen'),
  });
  let original: ReturnType<typeof read> | undefined;
  onCleanup(() => original && Dimensions.set(original));

  return (size) => {
    checkNumbers('resize', size, ['width', 'height']);
    const { window, screen } = read();
    const { width = window.width, height = window.height } = size;
    if (width < 0 || height < 0)
      throw misuse(`\`resize\` got a negative size: ${width} × ${height}.`);
    if (width === window.width && height === window.height) return;

    original ??= { window, screen };
    Dimensions.set({ window: { ...window, width, height }, screen: { ...screen, width, height } });
  };
}
