import { act, render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { css, html, LitElement } from 'lit';
import { useState } from 'react';

class TagList extends LitElement {
  static properties = { tags: { attribute: false }, heading: { reflect: true } };
  static styles = css`
    :host {
      display: block;
    }
  `;
  declare tags: string[];
  declare heading: string;

  add(event) {
    if (event.key !== 'Enter') return;
    const init = { detail: event.target.value, bubbles: true, composed: true };
    event.target.dispatchEvent(new CustomEvent('tag-add', init));
  }

  render() {
    return html`<h2>${this.heading}</h2>
      <ul>
        ${this.tags.map((tag) => html`<li>${tag}</li>`)}
      </ul>
      <input aria-label="New tag" @keydown=${this.add} />
      <button><slot>Save</slot></button>`;
  }
}
customElements.define('tag-list', TagList);

async function updated() {
  const list = document.querySelector('tag-list') as TagList;
  await act(() => list.updateComplete);
  return { list, inside: within(list.shadowRoot as never) };
}

test('a Lit element takes properties and sends events', async () => {
  function Editor() {
    const [tags, setTags] = useState(['red']);
    return (
      <tag-list heading="Tags" tags={tags} ontag-add={({ detail }) => setTags([...tags, detail])} />
    );
  }
  render(<Editor />);
  const { list, inside } = await updated();
  expect(list).toHaveAttribute('heading', 'Tags');
  expect(screen.queryByRole('heading')).toBeNull();

  await userEvent.type(inside.getByRole('textbox', { name: 'New tag' }), 'blue{Enter}');
  await updated();
  expect(inside.getAllByRole('listitem').map((item) => item.textContent)).toEqual(['red', 'blue']);
  expect(document.activeElement).toBe(list);
});

test('a slot names its button, and a click inside reaches React as one on the host', async () => {
  const targets: string[] = [];
  render(
    <div onClick={({ target }) => targets.push(target.localName)}>
      <tag-list tags={[]}>
        <b>Publish</b>
      </tag-list>
    </div>,
  );
  const { inside } = await updated();
  await userEvent.click(inside.getByRole('button', { name: 'Publish' }));
  await userEvent.click(screen.getByText('Publish'));
  expect(targets).toEqual(['tag-list', 'b']);
});
