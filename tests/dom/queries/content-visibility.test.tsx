import { render, screen, userEvent } from 'furrow/dom';

function renderPanel(css: string) {
  return render(
    <main>
      <style>{`.panel { ${css} }`}</style>
      <div className="panel" data-testid="panel">
        Total <button>Pay</button>
      </div>
      <button>Back</button>
    </main>,
  );
}

test('`content-visibility: hidden` hides what is inside, and not the box', async () => {
  const { root } = renderPanel('content-visibility: hidden');
  expect(screen.getByTestId('panel')).toBeVisible();
  expect(() => expect(screen.getByText('Pay')).toBeVisible()).toThrow('content-visibility: hidden');
  expect(root.ariaSnapshot()).not.toMatch(/Total|Pay/);

  await userEvent.tab();
  expect(screen.getByText('Back')).toHaveFocus();
});

test.each([
  'content-visibility: visible',
  'content-visibility: hidden; display: inline',
  'content-visibility: hidden; display: contents',
  'content-visibility: hidden; display: table-row',
])('`%s` hides nothing', async (css) => {
  const { root } = renderPanel(css);
  expect(screen.getByText('Pay')).toBeVisible();
  expect(root.ariaSnapshot()).toMatch(/Total[^]*Pay/);

  await userEvent.tab();
  expect(screen.getByText('Pay')).toHaveFocus();
});
