import { Component, createRef, memo, useEffect, useState } from 'react';

import { rejection, thrown, topFrame } from '../../thrown';
import type { Platform } from './platform';

export function describeInvoke({ harness, Box, Text, boxTag }: Platform): void {
  const { render, screen } = harness as Record<string, any>;
  const Picker = (_: Record<string, unknown>) => null;

  function Form() {
    const [picked, setPicked] = useState('nothing');
    const [echo, setEcho] = useState('');
    useEffect(() => setEcho(picked), [picked]);
    const pick = (name: string, count: number) => {
      setPicked(`${count} ${name}`);
      return picked;
    };
    const save = async (name: string) => {
      await new Promise((resolve) => setTimeout(resolve, 5));
      setTimeout(() => setPicked(`saved ${name}`), 5);
      return name.length;
    };
    return (
      <Box onFocus={() => setPicked('focus')}>
        <Picker label="Seed" onPick={pick} onSave={save} />
        <Text>{echo}</Text>
      </Box>
    );
  }

  it('calls the latest prop with the arguments, renders with effects, and gives the result', () => {
    const picker = render(<Form />).root.findOne(Picker);
    expect(picker.invoke('onPick', 'beans', 2)).toBe('nothing');
    expect(screen.root).toHaveTextContent('2 beans');
    expect(picker.invoke('onPick', 'peas', 3)).toBe('2 beans');
  });

  it('works on a host element, and builds no event', () => {
    const onBlur = jest.fn();
    const { root } = render(<Box onBlur={onBlur} />);
    root.findOne(boxTag).invoke('onBlur');
    expect(onBlur.mock.calls).toEqual([[]]);
  });

  it('waits for the result and for what follows it', async () => {
    const { root } = render(<Form />);
    await expect(root.findOne(Picker).invokeAndWait('onSave', 'kale')).resolves.toBe(4);
    expect(root).toHaveTextContent('saved kale');
  });

  it('passes on what the prop throws or rejects with, once', async () => {
    const error = new Error('Sold out');
    const fail = () => {
      throw error;
    };
    const { root } = render(<Picker onPick={fail} onSave={() => Promise.reject(error)} />);
    expect(thrown(() => root.invoke('onPick'))).toBe(error);
    expect(await rejection(root.invokeAndWait('onSave'))).toBe(error);
    expect(await rejection(root.invoke('onSave'))).toBe(error);
    expect(() => root.find(Picker)).not.toThrow();
  });

  it('lists the function props when the name is wrong', async () => {
    const picker = render(<Form />).root.findOne(Picker);
    const error = thrown(() => picker.invoke('onChoose'));
    expect(error.message).toBe(
      'Prop `onChoose` does not exist. <Picker label="Seed" /> has these function props: onPick, onSave.',
    );
    expect(topFrame(error)).toContain('invoke.tsx');
    expect(() => picker.invoke('label')).toThrow('is the string "Seed", not a function');
    expect(() => picker.invoke('toString')).toThrow('does not exist');
    expect(() => screen.root.invoke('onPick')).toThrow('has no function props');
    expect(() => picker.invoke(picker.props.onPick)).toThrow('expects the name of a prop');
    await expect(picker.invokeAndWait('onChoose')).rejects.toThrow('onPick, onSave');
  });

  it('refuses an element that is unmounted', () => {
    const onPick = jest.fn();
    const { root, unmount } = render(<Picker onPick={onPick} />);
    unmount();
    expect(() => root.invoke('onPick')).toThrow('Cannot invoke `onPick` on <Picker>');
    expect(onPick).not.toHaveBeenCalled();
  });

  it('is what `dispatch` on a component points to', () => {
    const picker = render(<Form />).root.findOne(Picker);
    expect(() => picker.dispatch('onPick')).toThrow("use `invoke('onPick', …)`");
    expect(thrown(() => picker.dispatch('onClick')).message).not.toContain('invoke');
  });

  it('gives the instance of a class, also through `memo`, and null for all else', () => {
    class Tally extends Component<{ ref?: any }> {
      override render() {
        return <Form />;
      }
    }
    const Memo = memo(Tally);
    const ref = createRef<Tally>();
    const { root, unmount } = render(<Tally ref={ref} />);
    expect(root.instance).toBe(ref.current);
    expect(root.findOne(Form).instance).toBeNull();
    expect(root.findOne(Picker).instance).toBeNull();
    expect(root.findAt(boxTag, 0).instance).toBeNull();
    expect(render(<Memo />).root.instance).toBeInstanceOf(Tally);
    unmount();
    expect(root.instance).toBeNull();
  });
}
