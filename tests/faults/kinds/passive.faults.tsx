import { createElement, type SyntheticEvent } from 'react';

import { compare } from '../compare';
import { fireEvent } from '../driver';
import { note } from '../outcome';
import { $, show } from '../parts';

function prevent(event: SyntheticEvent): void {
  event.preventDefault();
  note(event.defaultPrevented, event.isDefaultPrevented(), event.nativeEvent.defaultPrevented);
}

const preventing =
  (prop: string, name: 'wheel' | 'touchStart' | 'touchMove' | 'touchEnd' | 'scroll') => () => {
    show(createElement('p', { [prop]: prevent }));
    note(fireEvent[name]($('p')));
  };

const listening = (target: () => EventTarget, options: AddEventListenerOptions) => () => {
  show(<p />);
  target().addEventListener('wheel', (event) => event.preventDefault(), { ...options, once: true });
  note(fireEvent.wheel($('p')));
};

compare({
  'preventDefault in onWheel': preventing('onWheel', 'wheel'),
  'preventDefault in onWheelCapture': preventing('onWheelCapture', 'wheel'),
  'preventDefault in onTouchStart': preventing('onTouchStart', 'touchStart'),
  'preventDefault in onTouchMove': preventing('onTouchMove', 'touchMove'),
  'preventDefault in onScroll, which cannot be cancelled': preventing('onScroll', 'scroll'),
  'preventDefault in a passive listener': listening(() => $('p'), { passive: true }),
  "preventDefault in the document's wheel listener": listening(() => document, {}),
  'sound: preventDefault in onTouchEnd': preventing('onTouchEnd', 'touchEnd'),
  'sound: an active listener above a passive handler': () => {
    show(<p onWheel={prevent} />);
    document.addEventListener('wheel', (event) => event.preventDefault(), {
      passive: false,
      once: true,
    });
    note(fireEvent.wheel($('p')));
  },
});
