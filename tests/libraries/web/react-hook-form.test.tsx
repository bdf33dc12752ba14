import './with-document';

import { render, screen, userEvent } from 'furrow/dom';
import { Controller, useFieldArray, useForm } from 'react-hook-form';

const defaultValues = {
  name: '',
  age: 30,
  plan: 'free',
  topics: [] as string[],
  size: 'm',
  note: '',
  pets: [] as { name: string }[],
};

function Signup({ onSave }: { onSave: (values: object) => unknown }) {
  const { register, handleSubmit, reset, control, formState } = useForm({ defaultValues });
  const pets = useFieldArray({ control, name: 'pets' });
  return (
    <form onSubmit={handleSubmit((values) => onSave(values))}>
      <input aria-label="Name" {...register('name', { required: 'Give a name' })} />
      <input
        aria-label="Age"
        type="number"
        {...register('age', { valueAsNumber: true, min: { value: 18, message: 'Too young' } })}
      />
      {['free', 'pro'].map((plan) => (
        <label key={plan}>
          <input type="radio" value={plan} {...register('plan')} />
          {plan}
        </label>
      ))}
      {['news', 'tips'].map((topic) => (
        <label key={topic}>
          <input type="checkbox" value={topic} {...register('topics')} />
          {topic}
        </label>
      ))}
      <select aria-label="Size" {...register('size')}>
        <option value="s">Small</option>
        <option value="m">Medium</option>
      </select>
      <Controller
        name="note"
        control={control}
        render={({ field }) => <textarea aria-label="Note" {...field} />}
      />
      {pets.fields.map(({ id }, index) => (
        <input key={id} aria-label="Pet" {...register(`pets.${index}.name`)} />
      ))}
      <button type="button" onClick={() => pets.append({ name: '' })}>
        Add a pet
      </button>
      {Object.entries(formState.errors).map(([name, error]) => (
        <p key={name} role="alert">
          {error.message}
        </p>
      ))}
      <button type="button" onClick={() => reset()}>
        Reset
      </button>
      <button disabled={formState.isSubmitting}>Save</button>
    </form>
  );
}

const press = (name: string) => userEvent.click(screen.getByRole('button', { name }));

async function fillIn() {
  await userEvent.type(screen.getByLabelText('Name'), 'Ada');
  await userEvent.type(screen.getByLabelText('Age'), '{Backspace}6');
  await userEvent.click(screen.getByText('pro'));
  await userEvent.click(screen.getByLabelText('tips'));
  await userEvent.selectOptions(screen.getByLabelText('Size'), 'Small');
  await userEvent.type(screen.getByLabelText('Note'), 'a{Enter}b');
}

it('shows the defaults, and submits every kind of control', async () => {
  const onSave = jest.fn();
  render(<Signup onSave={onSave} />);
  expect(screen.getByLabelText('Age')).toHaveValue(30);
  expect(screen.getByLabelText('free')).toBeChecked();
  expect(screen.getByLabelText('Size')).toHaveValue('m');

  await fillIn();
  await press('Add a pet');
  await userEvent.keyboard('Rex{Enter}');
  expect(onSave.mock.calls).toEqual([
    [
      {
        name: 'Ada',
        age: 36,
        plan: 'pro',
        topics: ['tips'],
        size: 's',
        note: 'a\nb',
        pets: [{ name: 'Rex' }],
      },
    ],
  ]);
});

it('focuses the first field in error, and drops the error once it is mended', async () => {
  const onSave = jest.fn();
  render(<Signup onSave={onSave} />);
  await userEvent.clear(screen.getByLabelText('Age'));
  await userEvent.keyboard('9');
  await press('Save');
  expect(screen.getAllByRole('alert').map((alert) => alert.textContent)).toEqual([
    'Give a name',
    'Too young',
  ]);
  expect(screen.getByLabelText('Name')).toHaveFocus();

  await userEvent.keyboard('A');
  expect(screen.getByRole('alert')).toHaveTextContent('Too young');
  expect(onSave).not.toHaveBeenCalled();
});

it('resets every control to its default', async () => {
  const { root } = render(<Signup onSave={() => {}} />);
  await fillIn();
  await press('Reset');
  expect(root.findOne('form')).toHaveFormValues({
    name: '',
    age: 30,
    plan: 'free',
    topics: [],
    size: 'm',
    note: '',
  });
});

it('shows that it is submitting until the save ends', async () => {
  let finish = () => {};
  render(<Signup onSave={() => new Promise<void>((resolve) => (finish = resolve))} />);
  await userEvent.type(screen.getByLabelText('Name'), 'Ada{Enter}');
  expect(screen.getByText('Save')).toBeDisabled();
  finish();
  await userEvent.hover(screen.getByText('Save'));
  expect(screen.getByText('Save')).toBeEnabled();
});

it('takes values from dispatch too', async () => {
  const onSave = jest.fn();
  const { root } = render(<Signup onSave={onSave} />);
  root.findOne('input', { name: 'name' }).dispatch('onChange', { target: { value: 'Grace' } });
  root.findOne('input', { value: 'pro' }).dispatch('onChange', { target: { checked: true } });
  await root.findOne('form').dispatchAndWait('onSubmit');
  expect(onSave).toHaveBeenCalledWith({ ...defaultValues, name: 'Grace', plan: 'pro' });
});
