/** What a script may do to React's nodes with no crash. `tests/faults` has what it may not. */
import { cleanup, render } from 'furrow/dom';
import { createPortal } from 'react-dom';

it("replaces an element's only text, although a script has", () => {
  const { root, rerender, container } = render(<p>Hello</p>);
  root.domNode.textContent = 'Hola';
  rerender(
    <p>
      <b>Bye</b>
    </p>,
  );
  expect(container.innerHTML).toBe('<p><b>Bye</b></p>');
});

it('cleans up a portal after a test has emptied the body', () => {
  const body = render(<p />).baseElement.domNode;
  render(<div>{createPortal(<dialog />, body)}</div>);
  body.innerHTML = '';
  cleanup();
  expect(body.innerHTML).toBe('');
});
