import { render } from 'furrow/dom';

it("reads a host element's style, classes and data", () => {
  const item = render(<li className="a b" data-row-id="1" style={{ top: 2 }} />).root.findOne('li');
  expect(item.style.top).toBe('2px');
  expect([...item.classList]).toEqual(['a', 'b']);
  expect(item.dataset['rowId']).toBe('1');
});
