import { cleanup, fireEvent, render, screen, userEvent } from 'furrow/dom';
import { createRef } from 'react';

import { since } from '../../conformance/react/fixtures';
import { environment, itBesides, itOnStandIn, itWhere } from '../../pages';
import { rejection } from '../../thrown';

function form(children: React.ReactNode, props: React.ComponentProps<'form'> = {}) {
  const ref = createRef<HTMLFormElement>();
  const onSubmit = jest.fn();
  render(
    <form ref={ref} onSubmit={onSubmit} {...props}>
      {children}
    </form>,
  );
  return { node: ref.current as any, onSubmit };
}

// A real page has its own `FormData`.
if (!environment)
  describe('FormData', () => {
    it("takes a form's stand-in or its element, and is still Node's own", async () => {
      const Native = FormData;
      const { node } = form(<input name="a" defaultValue="é" />, { 'aria-label': 'Form' });
      const data = new FormData(node);
      expect(data).toBeInstanceOf(Native);
      expect(new Native()).toBeInstanceOf(FormData);
      expect([...(await new Response(data).formData())]).toEqual([['a', 'é']]);
      expect(new FormData(screen.getByRole('form') as any).get('a')).toBe('é');

      cleanup();
      expect(FormData).toBe(Native);
    });

    it('leaves out a disabled option, and can be extended', () => {
      const { node } = form(
        <select name="a" multiple defaultValue={['1', '2']}>
          <option>1</option>
          <option disabled>2</option>
        </select>,
      );
      class Mine extends FormData {}
      expect(new FormData(node).getAll('a')).toEqual(['1']);
      expect(new Mine()).toBeInstanceOf(Mine);
    });

    it('refuses what is no form, or no submitter', () => {
      const { node } = form(<input />);
      expect(() => new FormData(node[0])).toThrow(
        '`new FormData` expects a <form>, but got a <input>.',
      );
      expect(() => new FormData(node, node[0])).toThrow('is no submit button');
    });
  });

describe('validation', () => {
  it('focuses the first invalid control, unless its event is prevented', async () => {
    const { node, onSubmit } = form(
      <>
        <input required onInvalid={(event) => event.preventDefault()} />
        <input required />
        <button />
      </>,
    );
    await userEvent.click(screen.getByRole('button'));
    expect(onSubmit).not.toHaveBeenCalled();
    expect(node[1]).toHaveFocus();
  });

  itBesides('jsdom', 'it ignores formNoValidate')(
    'is skipped for noValidate and formNoValidate',
    () => {
      const first = form(<input required />, { noValidate: true });
      first.node.requestSubmit();
      const second = form(
        <>
          <input required />
          <button formNoValidate />
        </>,
      );
      second.node.requestSubmit(second.node[1]);
      expect([first.onSubmit.mock.calls.length, second.onSubmit.mock.calls.length]).toEqual([1, 1]);
    },
  );

  itOnStandIn('a real page takes typed text for what a script wrote')(
    'holds only typed text to minLength',
    async () => {
      const { node } = form(<input minLength={3} defaultValue="a" />);
      expect(node.checkValidity()).toBe(true);
      await userEvent.type(node[0], 'b');
      expect(node[0].validity).toMatchObject({ tooShort: true, valid: false });
    },
  );

  itBesides('happy-dom', 'it checks each radio button alone')(
    'needs a checked box, one of a group, and an option that is no placeholder',
    () => {
      const { node } = form(
        <>
          <input type="checkbox" required />
          <input type="radio" name="r" required />
          <input type="radio" name="r" />
          <select required>
            <option value="" />
            <option>a</option>
          </select>
        </>,
      );
      const missing = () =>
        Array.from(node.elements, (control: any) => control.validity.valueMissing);
      expect(missing()).toEqual([true, true, true, true]);
      node[0].click();
      node[2].click();
      node[3].value = 'a';
      expect(missing()).toEqual([false, false, false, false]);
    },
  );

  it('takes a custom error', () => {
    const { node } = form(<input />);
    node[0].setCustomValidity('Taken');
    expect([node.checkValidity(), node[0].validationMessage]).toEqual([false, 'Taken']);
  });
});

itOnStandIn('a real form puts its own members first')(
  'gives controls by name, also over a member of the form',
  () => {
    const { node } = form(
      <>
        <input name="name" defaultValue="Ada" />
        <input id="search" />
        <input type="radio" name="r" value="a" />
        <input type="radio" name="r" value="b" defaultChecked />
      </>,
    );
    expect([node.name.value, node.elements.name.value, node.r.value, node.length]).toEqual([
      'Ada',
      'Ada',
      'b',
      4,
    ]);
    expect(node.elements.namedItem('search')).toBe(node[1]);
    expect(node.nothing).toBeUndefined();
    expect(() => node.requestSubmit(node[0])).toThrow("expects one of this form's submit buttons");
  },
);

it('does not submit on Enter while the submit button is disabled', async () => {
  const { node, onSubmit } = form(
    <>
      <input />
      <button disabled />
    </>,
  );
  await userEvent.type(node[0], '{Enter}');
  expect(onSubmit).not.toHaveBeenCalled();
});

itWhere(since('19'), 'React 18 has no actions')(
  'runs an action for fireEvent.submit, and throws what the action throws',
  async () => {
    const action = jest
      .fn()
      .mockResolvedValueOnce(undefined)
      .mockRejectedValue(new Error('Refused'));
    const { node } = form(<button />, { action });
    fireEvent.submit(node);
    expect(action).toHaveBeenCalledTimes(1);
    expect((await rejection(userEvent.click(node[0]))).message).toBe('Refused');
  },
);

itOnStandIn('neither jsdom nor happy-dom has modal dialogs')(
  'opens and closes details and dialogs',
  async () => {
    const [onToggle, onClose] = [jest.fn(), jest.fn()];
    const dialog = createRef<HTMLDialogElement>();
    render(
      <>
        <details onToggle={onToggle}>
          <summary>More</summary>
          <button onClick={() => dialog.current!.showModal()}>Open</button>
        </details>
        <dialog ref={dialog} onClose={onClose}>
          <form method="dialog">
            <button value="yes">Yes</button>
          </form>
        </dialog>
      </>,
    );
    await userEvent.click(screen.getByText('More'));
    expect(onToggle.mock.calls[0][0].newState).toBe('open');

    await userEvent.keyboard('{Tab}{Enter}');
    expect(screen.getByText('Yes')).toHaveFocus();
    await userEvent.keyboard('{Escape}');
    expect(screen.getByText('Open')).toHaveFocus();
    await userEvent.keyboard('{Enter}{Enter}');
    expect([dialog.current!.open, dialog.current!.returnValue, onClose.mock.calls.length]).toEqual([
      false,
      'yes',
      2,
    ]);
  },
);
