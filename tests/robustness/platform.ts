import type * as Dom from 'furrow/dom';
import type { ElementType, ReactElement } from 'react';

/** What a suite needs of the platform that it runs on. */
export interface Platform {
  furrow: Pick<typeof Dom, 'render' | 'renderAndWait' | 'screen'>;
  Box: ElementType;
  Text: ElementType;
  /** The prop that names an element. */
  label: string;
  button: (text: string, onUse: () => unknown) => ReactElement;
  use: (element: never) => Promise<unknown>;
}
