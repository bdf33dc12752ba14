import { configure, render, resetToDefaults, screen, userEvent } from 'furrow/dom';
import { captureOwnerStack, Component, useState, type ErrorInfo, type ReactNode } from 'react';
import { renderToString } from 'react-dom/server';

let ownerStack: string | null = null;

function Leaf() {
  ownerStack = captureOwnerStack();
  return null;
}
const Maker = () => <Leaf />;
const names = (stack: string | null | undefined) => stack?.match(/(?<=at )\w+/g) ?? [];

afterEach(() => {
  resetToDefaults();
  jest.restoreAllMocks();
});

it('records who made an element only when configured to', () => {
  render(<Maker />);
  expect(names(ownerStack)).not.toContain('Maker');
  configure({ ownerStacks: true });
  render(<Maker />);
  expect(names(ownerStack)).toContain('Maker');
});

it('records none for what an event renders', async () => {
  function Field() {
    const [text, setText] = useState('');
    return (
      <label>
        <input value={text} onChange={(event) => setText(event.target.value)} />
        {text && <Maker />}
      </label>
    );
  }
  render(<Field />);
  ownerStack = 'at Maker';
  await userEvent.type(screen.getByRole('textbox'), 'a');
  expect(names(ownerStack)).not.toContain('Maker');
});

it('leaves the owner stacks of another renderer alone', () => {
  render(<Maker />);
  renderToString(<Maker />);
  expect(names(ownerStack)).toContain('Maker');
});

it("keeps the component's name in React's warnings", () => {
  const log = jest.spyOn(console, 'error').mockImplementation(() => {});
  const Unkeyed = () => (
    <ul>
      {[1, 2].map(() => (
        <li />
      ))}
    </ul>
  );
  render(<Unkeyed />);
  expect(log.mock.calls.flat().join()).toContain('Check the render method of `Unkeyed`');
});

it("keeps an error's component stack", () => {
  jest.spyOn(console, 'error').mockImplementation(() => {});
  let info: ErrorInfo | undefined;
  class Boundary extends Component<{ children: ReactNode }> {
    state = { hasFailed: false };
    static getDerivedStateFromError = () => ({ hasFailed: true });
    componentDidCatch = (_error: unknown, given: ErrorInfo) => void (info = given);
    render = () => (this.state.hasFailed ? null : this.props.children);
  }
  const Bomb = (): never => {
    throw new Error('Boom');
  };
  const Holder = () => <Bomb />;
  render(
    <Boundary>
      <Holder />
    </Boundary>,
  );
  expect(names(info?.componentStack)).toEqual(['Bomb', 'Holder', 'Boundary']);
});
