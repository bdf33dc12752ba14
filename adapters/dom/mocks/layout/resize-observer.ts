import type { HostNode } from 'furrow';

import { domNodeOf } from '../../page';
import { rectOf } from './boxes';
import { type Look, Observer } from './observations';

/** A box has no padding and no border here, so its content is as large as it is. */
function entryOf(node: HostNode, width: number, height: number): ResizeObserverEntry {
  const sizes = (scale = 1): ResizeObserverSize[] => [
    { inlineSize: width * scale, blockSize: height * scale },
  ];
  return {
    target: domNodeOf(node),
    contentRect: rectOf(0, 0, width, height),
    borderBoxSize: sizes(),
    contentBoxSize: sizes(),
    devicePixelContentBoxSize: sizes(devicePixelRatio),
  };
}

/** It begins from a size of nothing, so an element that has none is not reported. */
export class MockResizeObserver extends Observer {
  protected lookAt(node: HostNode): Look {
    let last = { width: 0, height: 0 };
    return (boxes) => {
      const [width, height] = [boxes.measure(node, 'width'), boxes.measure(node, 'height')];
      if (width === last.width && height === last.height) return undefined;
      last = { width, height };
      return entryOf(node, width, height);
    };
  }
}
