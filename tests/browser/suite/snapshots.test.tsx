/** Runs in the browser and on jsdom, against the same text. */
import { render, screen } from 'furrow/dom';
import { expect, test } from 'vitest';

function Order() {
  return (
    <form aria-label="Order" style={{ color: '#f00', margin: 0, transition: 'opacity .5s' }}>
      <label>
        Name <input defaultValue="Ada" />
      </label>
      <input type="checkbox" aria-label="Gift" defaultChecked />
      <p dangerouslySetInnerHTML={{ __html: '<b>Raw</b>' }} />
      <svg viewBox="0 0 1 1" />
      <button disabled>Send</button>
    </form>
  );
}

test('a stored snapshot has one text', () => {
  const { root, asFragment, baseElement } = render(<Order />);
  expect(root).toMatchInlineSnapshot(`
    <Order>
      <form
        aria-label="Order"
        style={{ color: "#f00", margin: 0, transition: "opacity .5s" }}
      >
        <label>
          Name 
          <input defaultValue="Ada" />
        </label>
        <input defaultChecked aria-label="Gift" type="checkbox" />
        <p dangerouslySetInnerHTML={{ __html: "<b>Raw</b>" }} />
        <svg viewBox="0 0 1 1" />
        <button disabled>
          Send
        </button>
      </form>
    </Order>
  `);
  expect(asFragment()).toMatchInlineSnapshot(`
    <DocumentFragment>
      <form
        aria-label="Order"
        style="color: #f00; margin: 0px; transition: opacity .5s;"
      >
        <label>
          Name 
          <input
            value="Ada"
          />
        </label>
        <input
          aria-label="Gift"
          checked=""
          type="checkbox"
        />
        <p>
          &lt;b&gt;Raw&lt;/b&gt;
        </p>
        <svg
          viewBox="0 0 1 1"
        />
        <button
          disabled=""
        >
          Send
        </button>
      </form>
    </DocumentFragment>
  `);
  expect(baseElement).toHaveTextContent(/^Name RawSend$/, { normalizeWhitespace: false });
  expect(screen.getByRole('form')).toMatchAriaSnapshot(`
    - form "Order":
      - textbox "Name": Ada
      - checkbox "Gift" [checked]
      - button "Send" [disabled]
  `);
});

test('only a browser gets the build for browsers', () => {
  const attempt = expect(() => render(<hr />, { mockRef: () => null }));
  if (navigator.userAgent.includes('jsdom')) attempt.not.toThrow();
  else attempt.toThrow('`mockRef` needs');
});
