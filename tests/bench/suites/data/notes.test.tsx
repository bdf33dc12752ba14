import { act, screen, waitFor, waitForElementToBeRemoved } from '@testing-library/react';
import { Field, Form, Formik, useFormikContext } from 'formik';
import { useEffect } from 'react';

import { api, server } from './app/server';
import { setUp, sleep } from './app/set-up';
import { useDebounced } from './app/use-debounced';

function AutoSave() {
  const { values, dirty, errors, status, setStatus, submitForm } = useFormikContext<{
    note: string;
  }>();
  const note = useDebounced(values.note, 500);
  useEffect(() => void (note && submitForm()), [note, submitForm]);
  useEffect(() => {
    const timer = setTimeout(() => setStatus(undefined), 600);
    return () => clearTimeout(timer);
  }, [status, setStatus]);
  if (dirty && errors.note) return <p role="alert">{errors.note}</p>;
  return status ? <p role="status">{status}</p> : null;
}

const Notes = () => (
  <Formik
    initialValues={{ note: '' }}
    validate={({ note }) => (note.length > 20 ? { note: 'Too long' } : {})}
    onSubmit={({ note }, { setStatus }) =>
      api.save(note).then(
        () => setStatus('Saved'),
        () => setStatus('Not saved'),
      )
    }
  >
    <Form>
      <Field as="textarea" name="note" aria-label="Note" />
      <AutoSave />
    </Form>
  </Formik>
);

test('saves by itself', async () => {
  const user = setUp(<Notes />);
  await user.type(screen.getByRole('textbox'), 'Leave at the door');
  await waitFor(() => expect(server.calls).toEqual(['save Leave at the door']));
});

test('says so for a moment', async () => {
  const user = setUp(<Notes />);
  await user.type(screen.getByRole('textbox'), 'Ring twice');
  const status = await screen.findByRole('status');
  expect(status).toHaveTextContent('Saved');
  await waitForElementToBeRemoved(status);
});

test('says when it could not', async () => {
  server.failures = 1;
  const user = setUp(<Notes />);
  await user.type(screen.getByRole('textbox'), 'No bell');
  expect(await screen.findByRole('status')).toHaveTextContent('Not saved');
});

test('does not save a note that is too long', async () => {
  const user = setUp(<Notes />);
  await user.click(screen.getByRole('textbox'));
  await user.paste('Leave it with the neighbours');
  expect(await screen.findByRole('alert')).toHaveTextContent('Too long');
  await act(() => sleep(600));
  expect(server.calls).toEqual([]);
});
