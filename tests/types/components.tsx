/** Compiled, never run. Each `@ts-expect-error` marks a line that must not compile. */
import { configure, render, screen } from 'furrow/dom';
import 'furrow/jest';
import * as native from 'furrow/native';
import { Component, forwardRef, lazy, memo } from 'react';

interface PickerProps {
  label: string;
  onPick: (name: string, count?: number) => boolean;
  onSave?: (() => Promise<number>) | null;
}
const Picker = (_: PickerProps) => null;
const MemoPicker = memo(Picker);
const LazyPicker = lazy(async () => ({ default: Picker }));
const ForwardedPicker = forwardRef<HTMLElement, PickerProps>(() => null);
class ClassPicker extends Component<PickerProps, { open: boolean }> {
  close(): void {}
}
const Page = async (_: { onDone: (id: number) => void }) => null;

const stub = [Picker, MemoPicker, LazyPicker, ForwardedPicker, ClassPicker, Page];
const { root } = render(<Page onDone={() => {}} />, { stub, shallow: true });
configure({ stub });
// @ts-expect-error A tag cannot be stubbed.
render(<div />, { stub: ['canvas'] });
// @ts-expect-error It takes a list.
render(<div />, { stub: Picker });

const picker = root.findOne(Picker);
picker.invoke('onPick', 'beans', 2) satisfies boolean;
void (picker.invokeAndWait('onPick', 'beans') satisfies Promise<boolean>);
void (picker.invokeAndWait('onSave') satisfies Promise<number>);
root.findOne(MemoPicker).invoke('onPick', 'beans') satisfies boolean;
root.findOne(LazyPicker).invoke('onPick', 'beans') satisfies boolean;
root.findOne(ForwardedPicker).invoke('onPick', 'beans') satisfies boolean;
root.findOne(ClassPicker).invoke('onPick', 'beans') satisfies boolean;
root.findOne(Page).invoke('onDone', 1);
// @ts-expect-error No such prop.
void picker.invoke('onChoose');
// @ts-expect-error That prop is no function.
void picker.invoke('label');
// @ts-expect-error The wrong type of argument.
picker.invoke('onPick', 2);
// @ts-expect-error An argument is missing.
void picker.invokeAndWait('onPick');
// @ts-expect-error An argument too many.
void picker.invoke('onSave', 1);
// @ts-expect-error The wrong type of result.
picker.invoke('onPick', 'beans') satisfies string;
// @ts-expect-error The wrong type of argument.
root.findOne(Page).invoke('onDone', 'one');
// @ts-expect-error No such handler on a tag.
root.findOne('input').invoke('onPick');
// @ts-expect-error No such prop.
void native.screen.root.findOne(Picker).invoke('onChoose');

// Where the props are unknown, any name will do.
root.invoke('anything', 1);
screen.root.invoke('anything', 1);
native.screen.getByRole('button').invoke('onPress');

root.findOne(ClassPicker).instance.close();
root.findOne(ClassPicker).instance.state.open satisfies boolean;
root.findOne('input').instance satisfies null;
// @ts-expect-error A function component has none.
picker.instance.close();

root.ariaSnapshot() satisfies string;
expect(root).toMatchAriaSnapshot('- button');
// @ts-expect-error It needs a template.
expect(root).toMatchAriaSnapshot();
