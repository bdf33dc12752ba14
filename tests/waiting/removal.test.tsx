import { render, screen, waitForElementToBeRemoved } from 'furrow/dom';

it('takes no mistake in the callback for a removal', async () => {
  render(<progress />);
  let holder: { bar: () => never } | undefined = {
    bar: () => screen.getByRole('progressbar') as never,
  };
  const waiting = waitForElementToBeRemoved(() => holder!.bar(), { timeout: 10 });
  holder = undefined;
  await expect(waiting).rejects.toThrow(TypeError);
});

describe.each([
  ['getBy', () => screen.getByRole('progressbar')],
  ['findOne', () => screen.root.findOne('progress')],
])('with %s', (_, find) => {
  const bars = (count: number) => (
    <p>
      {Array.from({ length: count }, (_each, key) => (
        <progress key={key} />
      ))}
    </p>
  );

  it('takes no second match for a removal', async () => {
    const { rerender } = render(bars(1));
    const waiting = waitForElementToBeRemoved(find, { timeout: 10 });
    rerender(bars(2));
    await expect(waiting).rejects.toThrow(/multiple|found 2/);
  });

  it('takes a miss for one', async () => {
    const { rerender } = render(bars(1));
    const waiting = waitForElementToBeRemoved(find);
    rerender(bars(0));
    expect((await waiting).type).toBe('progress');
  });
});
