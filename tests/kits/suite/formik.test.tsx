import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ErrorMessage, Field, Form, Formik } from 'formik';
import { Controls, EMPTY, FILLED, fillIn, photo, SUBMITS } from './every-control';

function renderForm() {
  const sent: Record<string, unknown>[] = [];
  render(
    <Formik
      initialValues={EMPTY}
      validate={(values) => (values.text ? {} : { text: 'Text is needed' })}
      onSubmit={async (values) => void sent.push(values)}
    >
      {({ setFieldValue }) => (
        <Form>
          <Controls Field={Field} />
          <input
            type="file"
            aria-label="Photo"
            onChange={(event) => setFieldValue('photo', event.target.files![0])}
          />
          <ErrorMessage name="text" component="output" />
        </Form>
      )}
    </Formik>,
  );
  return sent;
}

for (const [how, submit] of SUBMITS) {
  test(`every kind of control is submitted by ${how}`, async () => {
    const user = userEvent.setup();
    const sent = renderForm();
    await fillIn(user);
    await submit(user);
    await waitFor(() => expect(sent).toEqual([{ ...FILLED, number: 42, range: 7, photo }]));
    expect(sent[0].photo).toBe(photo);
  });
}

test('a missing value is reported, and nothing is sent', async () => {
  const sent = renderForm();
  await userEvent.click(screen.getByText('Send'));
  expect(await screen.findByRole('status')).toHaveTextContent('Text is needed');
  expect(sent).toEqual([]);
});

test('the reset button brings the first values back', async () => {
  const user = userEvent.setup();
  renderForm();
  await user.click(screen.getByLabelText('Agree'));
  expect(screen.getByLabelText('Agree')).toBeChecked();
  await user.click(screen.getByText('Reset'));
  expect(screen.getByLabelText('Agree')).not.toBeChecked();
});
