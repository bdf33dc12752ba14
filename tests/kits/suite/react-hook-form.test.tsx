import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { FormProvider, useForm, useFormContext } from 'react-hook-form';
import { Controls, EMPTY, FILLED, fillIn, photo, SUBMITS } from './every-control';

function Field({ as: Tag = 'input', name, ...props }) {
  const rules = {
    required: name === 'text' && 'Text is needed',
    valueAsNumber: props.type === 'number',
  };
  return <Tag {...props} {...useFormContext().register(name, rules)} />;
}

function Everything({ onSubmit }) {
  const form = useForm({ defaultValues: EMPTY });
  return (
    <FormProvider {...form}>
      <form onSubmit={form.handleSubmit(onSubmit)}>
        <Controls Field={Field} />
        <Field name="photos" type="file" aria-label="Photo" />
        <output>{form.formState.errors.text?.message}</output>
      </form>
    </FormProvider>
  );
}

function renderForm() {
  const sent: { photos: FileList }[] = [];
  render(<Everything onSubmit={(values) => sent.push(values)} />);
  return sent;
}

for (const [how, submit] of SUBMITS) {
  test(`every kind of control is submitted by ${how}`, async () => {
    const user = userEvent.setup();
    const sent = renderForm();
    await fillIn(user);
    await submit(user);
    await waitFor(() =>
      expect(sent).toEqual([{ ...FILLED, number: 42, photos: expect.anything() }]),
    );
    expect(sent[0].photos[0]).toBe(photo);
  });
}

test('a missing value is reported and focused, and nothing is sent', async () => {
  const sent = renderForm();
  await userEvent.click(screen.getByText('Send'));
  await waitFor(() => expect(screen.getByRole('status')).toHaveTextContent('Text is needed'));
  expect(screen.getByLabelText('text')).toHaveFocus();
  expect(sent).toEqual([]);
});
