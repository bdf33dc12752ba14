import { Page, range } from './page';
import type { Side } from './side';

/** One of the twenty files of the whole run. */
export function defineTests(side: Side) {
  it.each(range(5))('searches, and picks row %i', async (id) => {
    const { unmount } = side.render(<Page ids={range(25)} />);
    await side.type(side.searchBox(), 'grain');
    await side.click(side.button(`Pick ${id}`));
    expect(side.text('Looking for grain')).toBe('Looking for grain');
    expect(side.text(`Picked ${id}`)).toBe(`Picked ${id}`);
    unmount();
  });
}
