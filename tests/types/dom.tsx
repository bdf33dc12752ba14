import {
  fireEvent,
  mockEvent,
  mockSyntheticEvent,
  render,
  screen,
  userEvent,
  type DomElement,
  type EventOptions,
  type EventType,
  type PropsOf,
  type RenderResult,
} from 'furrow/dom';
import type { MouseEvent as ReactMouseEvent } from 'react';

const result: RenderResult = render(<form />);
const input = result.root.findOne('input');
const button = result.root.findOne('button');

input.dispatch('onChange').dispatch('onChange', { target: { value: 'a', checked: true } });
input.dispatch('onChange', { target: { files: [new File([], 'a')] } });
input.dispatch('onChange', mockSyntheticEvent('onChange', { target: { value: 'a' } }));
input.dispatch('onKeyDown', { key: 'Enter', shiftKey: true }, { propagate: true });
input.dispatch('onPaste', { clipboardData: { getData: () => 'a' } });
button.dispatch('onClick', mockSyntheticEvent('onClick'));
button.dispatch('onClick', mockSyntheticEvent('onClick', { shiftKey: true }));
input.dispatch('onKeyDown', mockSyntheticEvent('onKeyDown', { key: 'a', target: { value: 'a' } }));
// @ts-expect-error: a click has no such field.
button.dispatch('onClick', mockSyntheticEvent('onClick', { deltaY: 1 }));
button.dispatch('onClick', mockSyntheticEvent<ReactMouseEvent<HTMLButtonElement>>('onClick'));
button.dispatch('onAnimationEnd', { animationName: 'fade' });
void result.root.findOne('form').dispatchAndWait('onSubmit', { preventDefault() {} });
screen.getByRole('textbox').dispatch('onChange', { target: { value: 'a' } });
mockSyntheticEvent('onChange', { target: { value: 'a' } });
mockEvent<MouseEvent>('click', { altKey: true }).clientX satisfies number;

void userEvent.pointer([{ keys: '[TouchA>]', target: input, coords: { x: 1 } }, '[/TouchA]']);
// @ts-expect-error No such event.
button.dispatch('onFake');
// @ts-expect-error No such event.
void button.dispatchAndWait('click');
// @ts-expect-error A change has no key.
input.dispatch('onChange', { key: 'a' });
// @ts-expect-error A value is a string.
input.dispatch('onChange', { target: { value: 5 } });
// @ts-expect-error A div has no value.
result.root.findOne('div').dispatch('onClick', { target: { value: 'a' } });
// @ts-expect-error No such option.
button.dispatch('onClick', {}, { bubble: true });
// @ts-expect-error No such event.
mockSyntheticEvent('click');

'onClick' satisfies EventType;
({ target: { value: 'a' } }) satisfies EventOptions<HTMLInputElement, Event>;
({ type: 'submit' }) satisfies PropsOf<typeof button>;

input.value satisfies string;
input.getAttribute('id') satisfies string | null;
input.closest('form') satisfies DomElement | null;
fireEvent.keyDown(document, { key: 'Escape' }) satisfies boolean;
void userEvent.setup({ delay: null }).selectOptions(input, ['a', 2, button]);
// @ts-expect-error No such event.
fireEvent.press(button);
// @ts-expect-error It takes an element.
void userEvent.click('button');

input.domNode satisfies HTMLInputElement;
result.root.findOne('circle').domNode satisfies SVGCircleElement;
[input, result.root.findOne('svg')] satisfies DomElement[];
// @ts-expect-error A button is no input.
button.domNode satisfies HTMLInputElement;
// @ts-expect-error A component may render nothing.
result.root.domNode satisfies HTMLElement;

screen.getByRole<HTMLInputElement>('textbox').domNode satisfies HTMLInputElement;
input.queryAllByText<HTMLAnchorElement>('a')[0]?.domNode.href satisfies string | undefined;
result.queryByLabelText<HTMLSelectElement>('a')?.domNode.options satisfies object | undefined;
void screen.findByTestId<HTMLFormElement>('a').then((form) => form.domNode.reset());
void userEvent.click(screen.getByRole<HTMLButtonElement>('button'));
// @ts-expect-error It may find nothing.
screen.queryByRole<HTMLInputElement>('textbox').domNode satisfies HTMLInputElement;

input.invoke('onChange', { target: { value: 'a' } });
void button.invokeAndWait('onClick', { shiftKey: true, preventDefault() {} });
// @ts-expect-error A value is a string.
input.invoke('onChange', { target: { value: 5 } });
// @ts-expect-error A click has no such field.
button.invoke('onClick', { deltaY: 1 });
// @ts-expect-error It takes an event.
button.invoke('onClick', 'click');
