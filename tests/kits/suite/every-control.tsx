// One form with every kind of control, and the way a user fills it in, for each form library.
import { fireEvent, screen } from '@testing-library/react';
import type { UserEvent } from '@testing-library/user-event';
import type { ElementType } from 'react';

const TYPED = {
  text: 'Zoë 🌱',
  email: 'zoe@example.com',
  password: 'p a s s',
  search: 'kale',
  tel: '555 0100',
  url: 'https://example.com',
  number: '42',
  date: '2024-02-29',
  time: '09:30',
};

/** No keyboard or pointer reaches these without layout or a native picker. */
const PICKED = {
  range: '7',
  color: '#00ff00',
  month: '2024-02',
  week: '2024-W09',
  'datetime-local': '2024-02-29T09:30',
};

const INPUT_TYPES = [...Object.keys(TYPED), ...Object.keys(PICKED)];

export const EMPTY = {
  ...Object.fromEntries(INPUT_TYPES.map((type) => [type, ''])),
  range: '0',
  color: '#000000',
  token: 'abc',
  notes: '',
  agree: false,
  days: [],
  size: '',
  country: 'fr',
  tags: [],
};

export const FILLED = {
  ...TYPED,
  ...PICKED,
  token: 'abc',
  notes: 'One\nTwo',
  agree: true,
  days: ['Tue'],
  size: 'Large',
  country: 'jp',
  tags: ['new', 'sale'],
};

export const photo = new File(['…'], 'photo.png', { type: 'image/png' });

/** `Field` joins a control to the library. It takes the control's props, and its tag as `as`. */
export function Controls({ Field }: { Field: ElementType }) {
  return (
    <>
      {INPUT_TYPES.map((type) => (
        <label key={type}>
          {type}
          <Field name={type} type={type} />
        </label>
      ))}
      <Field name="token" type="hidden" />
      <Field as="textarea" name="notes" aria-label="Notes" />
      <Field name="agree" type="checkbox" aria-label="Agree" />
      {['Mon', 'Tue'].map((day) => (
        <Field key={day} name="days" type="checkbox" value={day} aria-label={day} />
      ))}
      {['Small', 'Large'].map((size) => (
        <Field key={size} name="size" type="radio" value={size} aria-label={size} />
      ))}
      <Field as="select" name="country" aria-label="Country">
        <option value="fr">France</option>
        <option value="jp">Japan</option>
      </Field>
      <Field as="select" name="tags" aria-label="Tags" multiple>
        <option>new</option>
        <option>used</option>
        <option>sale</option>
      </Field>
      <button type="submit">Send</button>
      <button type="reset">Reset</button>
    </>
  );
}

export async function fillIn(user: UserEvent) {
  for (const [type, text] of Object.entries(TYPED))
    await user.type(screen.getByLabelText(type), text);
  for (const [type, value] of Object.entries(PICKED))
    fireEvent.change(screen.getByLabelText(type), { target: { value } });
  await user.type(screen.getByLabelText('Notes'), 'One{Enter}Two');
  for (const label of ['Agree', 'Tue', 'Large']) await user.click(screen.getByLabelText(label));
  await user.selectOptions(screen.getByLabelText('Country'), 'Japan');
  await user.selectOptions(screen.getByLabelText('Tags'), ['new', 'sale']);
  await user.upload(screen.getByLabelText('Photo'), photo);
}

export const SUBMITS = Object.entries({
  'a click': (user: UserEvent) => user.click(screen.getByText('Send')),
  Enter: (user: UserEvent) => user.type(screen.getByLabelText('text'), '{Enter}'),
});
