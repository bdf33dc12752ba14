import { describeValue, misuse } from 'furrow';

import { tell, watchListeners } from './listeners';
import type { ReactNative } from './react-native';

export function links({ Linking }: ReactNative): (url: string) => void {
  const listenersOf = watchListeners(Linking);
  return (url) => {
    checkUrl('openUrl', url);
    for (const listener of listenersOf('url')) tell('url', listener, { url });
  };
}

export function checkUrl(caller: string, url: unknown): void {
  if (typeof url === 'string' && /^[a-z][\w+.-]*:/i.test(url)) return;
  throw misuse(
    `\`${caller}\` expects a URL with its scheme, such as 'garden://plants/7', but got ${describeValue(url)}.`,
  );
}
