import { describeValue, misuse, type HostNode } from 'furrow';

import { stateOf } from '../controls';
import { emit } from '../events/emit';
import { scrollEvent, type ScrollSizes } from '../events/payloads';
import { isScrollView } from '../host-types';
import { checkKind, type Session } from './session';

export interface ScrollToOptions extends ScrollSizes {
  /** Where the finger drags a vertical view to. */
  y?: number | undefined;
  /** Where it then glides to. */
  momentumY?: number | undefined;
  /** Where the finger drags a horizontal view to. */
  x?: number | undefined;
  /** Where it then glides to. */
  momentumX?: number | undefined;
}

export const AXES = {
  vertical: ['y', 'momentumY'],
  horizontal: ['x', 'momentumX'],
} as const;

type Direction = keyof typeof AXES;

/** Each phase's handlers, and the share of the way at which each `onScroll` between them comes. */
const PHASES = [
  { begin: 'onScrollBeginDrag', end: 'onScrollEndDrag', shares: [0.25, 0.5, 0.75] },
  { begin: 'onMomentumScrollBegin', end: 'onMomentumScrollEnd', shares: [0.5, 0.75, 0.875] },
];

export function directionsOf({ props }: HostNode): [own: Direction, other: Direction] {
  return props['horizontal'] ? ['horizontal', 'vertical'] : ['vertical', 'horizontal'];
}

export function checkScrollView(action: string, view: HostNode): void {
  checkKind(action, view, 'ScrollView, FlatList or SectionList', isScrollView);
}

export async function scrollTo(
  session: Session,
  view: HostNode,
  options: ScrollToOptions,
): Promise<void> {
  checkScrollView('scrollTo', view);
  const [direction, other] = directionsOf(view);
  checkOptions(options, direction, other);
  const { scroll } = session.rules;
  if (!scroll.canScroll(view)) return;

  const sizes = scroll.sizes(view, options);
  emit(view, 'onContentSizeChange', sizes.contentSize?.width ?? 0, sizes.contentSize?.height ?? 0);
  const state = stateOf(view);
  const [axis, momentum] = AXES[direction];
  const send = (handler: string, position: number): void => {
    state.offset = { x: 0, y: 0, ...state.offset, [axis]: position };
    emit(view, handler, scrollEvent(state.offset, sizes));
  };
  const moveTo = async (handler: string, position: number): Promise<void> => {
    await session.pause();
    send(handler, position);
  };

  for (const [index, { begin, end, shares }] of PHASES.entries()) {
    const from = state.offset?.[axis] ?? 0;
    const to = options[AXES[direction][index as 0 | 1]];
    if (to === undefined) continue;

    await moveTo(begin, from);
    for (const share of to === from ? [] : shares) {
      await moveTo('onScroll', from + share * (to - from));
    }
    const isGlide = index === 1;
    if (isGlide || (scroll.reportsArrival && options[momentum] === undefined)) {
      await session.pause();
      scroll.arrive(view, () => send('onScroll', to));
    }
    await moveTo(end, to);
  }
}

function checkOptions(options: ScrollToOptions, direction: Direction, other: Direction): void {
  const [drag, momentum] = AXES[direction];
  if (typeof options !== 'object' || options === null) {
    throw misuse(
      `\`scrollTo\` expects options such as \`{ ${drag}: 100 }\`, but got ${describeValue(options)}.`,
    );
  }

  const stray = AXES[other].find((name) => options[name] !== undefined);
  if (stray) {
    throw misuse(
      `\`scrollTo\` got \`${stray}\`, but this ScrollView is ${direction}. Use \`${drag}\` and \`${momentum}\`.`,
    );
  }
  for (const name of AXES[direction]) {
    if (options[name] === undefined || Number.isFinite(options[name])) continue;
    throw misuse(`\`${name}\` must be a finite number, but it is ${describeValue(options[name])}.`);
  }
}
