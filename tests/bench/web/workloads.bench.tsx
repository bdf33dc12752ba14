import { measure } from '../measure';
import { Page, range } from './page';
import type { Side } from './side';

const { side } = require(`./${process.env['BENCH_SIDE']}`) as { side: Side };
const ids = range(1000);

measure('mount', {
  run() {
    side.render(<Page ids={ids} />).unmount();
  },
  answer() {
    const { unmount } = side.render(<Page ids={ids.slice(0, 3)} />);
    const text = side.text('Item 2');
    unmount();
    return text;
  },
});

describe('on one page', () => {
  let page: ReturnType<Side['render']> | undefined;
  let version = 0;
  afterAll(() => page?.unmount());

  measure('role', {
    before() {
      page ??= side.render(<Page ids={ids} />);
      page.rerender(<Page ids={ids} version={++version} />);
    },
    run: () => side.button('Pick 777'),
    answer: (button) => side.textOf(button),
    isQuery: true,
  });
});

const TYPED = 'twenty keys of grain';

measure('type', {
  before: () => ({ page: side.render(<Page ids={ids.slice(0, 25)} />), box: side.searchBox() }),
  run: ({ box }) => side.type(box, TYPED),
  answer(_, { page }) {
    const text = side.text(`Looking for ${TYPED}`);
    page.unmount();
    return text;
  },
});
