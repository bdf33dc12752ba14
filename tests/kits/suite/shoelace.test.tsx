import '@shoelace-style/shoelace/dist/components/details/details.js';
import '@shoelace-style/shoelace/dist/components/rating/rating.js';
import '@shoelace-style/shoelace/dist/components/switch/switch.js';
import { act, render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';

async function inside(tag: string) {
  const element = document.querySelector(tag);
  await act(() => element.updateComplete);
  return within(element.shadowRoot as never);
}

test('a switch tells React of a click', async () => {
  function Setting() {
    const [isOn, setOn] = useState(false);
    return (
      <>
        <sl-switch onsl-change={({ target }) => setOn(target.checked)}>Dark mode</sl-switch>
        <p>{isOn ? 'On' : 'Off'}</p>
      </>
    );
  }
  render(<Setting />);
  await userEvent.click((await inside('sl-switch')).getByRole('switch'));
  expect(screen.getByText('On')).toBeInTheDocument();
});

test('a rating follows the arrow keys', async () => {
  render(<sl-rating label="Stars" value={2} />);
  const slider = (await inside('sl-rating')).getByRole('slider', { name: 'Stars' });
  slider.focus();
  await userEvent.keyboard('{ArrowRight}');
  await inside('sl-rating');
  expect(slider).toHaveAttribute('aria-valuenow', '3');
});

test('details show their summary', async () => {
  render(<sl-details summary="Shipping">Two days</sl-details>);
  const header = (await inside('sl-details')).getByRole('button', { name: 'Shipping' });
  expect(header).toHaveAttribute('aria-expanded', 'false');
});
