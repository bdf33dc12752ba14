/** What every adapter must do. A platform describes itself with three small components. */
import { cleanup, mockFetch, type Harness } from 'furrow';
import {
  createRef,
  lazy,
  Suspense,
  useEffect,
  useState,
  type ComponentType,
  type ReactNode,
  type Ref,
} from 'react';

type Handler = (event: { stopPropagation(): void }) => unknown;

export interface Platform {
  harness: Harness<any, any>;
  /** A host element that holds others. `hidden` hides it from assistive technology. */
  Box: ComponentType<{
    children?: ReactNode;
    hidden?: boolean;
    hostRef?: Ref<any>;
    onEvent?: Handler;
  }>;
  /** A host element that holds text. */
  Text: ComponentType<{ children: ReactNode }>;
  /** A host element with the role `button`, named by its text. */
  Button: ComponentType<{ children: string; disabled?: boolean; onEvent?: Handler }>;
  /** The host prop that `onEvent` becomes: an event that bubbles. */
  event: string;
}

export function describeAdapter({ harness, Box, Text, Button, event }: Platform): void {
  const { render, renderAndWait, renderHook, screen, within } = harness as Record<string, any>;

  function Counter() {
    const [count, setCount] = useState(0);
    return (
      <Box>
        <Text>Count: {count}</Text>
        <Button onEvent={() => setCount(count + 1)}>Add</Button>
      </Box>
    );
  }

  describe('rendering', () => {
    it('updates, and keeps one live handle for each element', () => {
      const { root, update } = render(<Text>One</Text>);
      const text = screen.getByText('One');
      update({ children: 'Two' });
      expect(screen.getByText('Two')).toBe(text);
      expect(root).toContainNode('Two');
      expect(root.findOne(text.type)).toBe(text);
    });

    it('gives a ref one object while its element is mounted', () => {
      const [first, second] = [createRef<object>(), createRef<object>()];
      const { update, unmount } = render(<Box hostRef={first} />);
      const given = first.current;
      update({ hostRef: second });
      expect(given).toBeTruthy();
      expect(second.current).toBe(given);
      unmount();
      expect(second.current).toBeNull();
    });

    it('shows a fallback, then the content', async () => {
      const Late = lazy(async () => ({ default: () => <Text>Content</Text> }));
      render(
        <Suspense fallback={<Text>Fallback</Text>}>
          <Late />
        </Suspense>,
      );
      const fallback = screen.getByText('Fallback');
      expect(await screen.findByText('Content')).toBeOnTheScreen();
      expect(fallback).not.toBeOnTheScreen();
    });

    it("throws a component's error, and renders the next", () => {
      const Bomb = (): never => {
        throw new Error('Boom');
      };
      expect(() =>
        render(
          <Box>
            <Bomb />
          </Box>,
        ),
      ).toThrow('Boom');
      expect(render(<Counter />).root).toContainNode('Count: 0');
    });

    it('renders a hook', () => {
      expect(renderHook(() => useState(5)[0]).result.current).toBe(5);
    });

    it('unmounts at clean-up, and empties the screen', () => {
      const { getByRole } = render(<Counter />);
      const button = getByRole('button');
      cleanup();
      expect(button).not.toBeOnTheScreen();
      expect(() => screen.getByRole('button')).toThrow('Call `render` first');
    });
  });

  describe('events', () => {
    it('calls a handler, and renders what follows', () => {
      const { root } = render(<Counter />);
      screen.getByRole('button').dispatch(event).dispatch(event);
      expect(root).toContainNode('Count: 2');
    });

    it('propagates only when asked, and until stopped', () => {
      const calls: string[] = [];
      const stop: Handler = (given) => [calls.push('middle'), given.stopPropagation()];
      render(
        <Box onEvent={() => calls.push('outer')}>
          <Box onEvent={stop}>
            <Button onEvent={() => calls.push('button')}>Go</Button>
          </Box>
        </Box>,
      );
      screen.getByRole('button').dispatch(event).dispatch(event, {}, { propagate: true });
      expect(calls).toEqual(['button', 'button', 'middle']);
    });

    it("waits for a handler's promise, its fetch and what that renders", async () => {
      mockFetch('/word', 'Loaded', { delay: 5 });
      function Loader() {
        const [word, setWord] = useState('Load');
        return (
          <Button onEvent={async () => setWord(await (await fetch('/word')).text())}>{word}</Button>
        );
      }
      const { root } = render(<Loader />);
      await screen.getByRole('button').dispatchAndWait(event, {}, { settle: { timers: 0 } });
      expect(root).toContainNode('Loaded');
    });

    it("passes on a handler's error or rejection", async () => {
      const error = new Error('No');
      const { update } = render(<Button onEvent={() => Promise.reject(error)}>Go</Button>);
      await expect(screen.getByRole('button').dispatchAndWait(event)).rejects.toBe(error);
      update({
        onEvent() {
          throw error;
        },
      });
      expect(() => screen.getByRole('button').dispatch(event)).toThrow(error);
    });
  });

  describe('queries', () => {
    const twins = (
      <Box>
        <Button>First</Button>
        <Box hidden>
          <Button>Secret</Button>
        </Box>
        <Button disabled>Second</Button>
      </Box>
    );

    it('has six variants', async () => {
      render(twins);
      const buttons = screen.getAllByRole('button');
      expect(buttons).toHaveLength(2);
      expect(screen.queryAllByRole('button')).toEqual(buttons);
      expect(await screen.findAllByRole('button')).toEqual(buttons);
      expect(screen.queryByText('Third')).toBeNull();
      expect(screen.queryAllByText('Third')).toEqual([]);
      expect(() => screen.getAllByText('Third')).toThrow('Unable to find an element with');
      expect(() => screen.getByRole('button')).toThrow('Found multiple elements');
      expect(() => screen.queryByRole('button')).toThrow('Found multiple elements');
      await expect(screen.findByText('Third', {}, { timeout: 5 })).rejects.toThrow(
        'Unable to find',
      );
    });

    it('offers them on the result, within an element and on the element', async () => {
      const { root, getByText } = await renderAndWait(twins);
      const [first, second] = root.getAllByRole('button');
      expect(within(second).getByText('Second')).toBe(getByText('Second'));
      expect(first.queryByText('Second')).toBeNull();
    });

    it('skips hidden elements by role, unless asked', () => {
      render(twins);
      expect(screen.getAllByRole('button', { includeHiddenElements: true })).toHaveLength(3);
      expect(screen.getAllByRole('button', { hidden: true })).toHaveLength(3);
    });

    it('says when the only match is hidden', () => {
      render(
        <Box hidden>
          <Button>Secret</Button>
        </Box>,
      );
      expect(() => screen.getByRole('button')).toThrow(/hidden by .*includeHiddenElements/s);
    });

    it('lists the roles and names that are there, on a miss', () => {
      render(twins);
      expect(() => screen.getByRole('link')).toThrow('button: "First", "Second"');
    });

    it('matches text as people write it', () => {
      render(
        <Text>
          {' Cafe\u0301\u00A0 👋\n'}
          {42}
        </Text>,
      );
      const text = screen.getByText('Café 👋 42');
      const pattern = /café 👋/gi;
      expect([screen.getByText(pattern), screen.getByText(pattern)]).toEqual([text, text]);
      expect(screen.getByText('CAFÉ', { exact: false })).toBe(text);
      expect(screen.queryByText('Caf. 👋 42')).toBeNull();
    });

    it('waits for an element that comes later', async () => {
      function Later() {
        const [isThere, setThere] = useState(false);
        useEffect(() => void setTimeout(() => setThere(true), 5), []);
        return isThere ? <Text>Here</Text> : null;
      }
      render(<Later />);
      expect(await screen.findByText('Here')).toHaveTextContent('Here');
    });

    it('answers the matchers', () => {
      render(twins);
      const [first, second] = screen.getAllByRole('button');
      expect(first).toBeEnabled();
      expect(second).toBeDisabled();
      expect(first).toHaveRole('button');
      expect(first).toHaveAccessibleName('First');
      expect(screen.root).toContainElement(second);
      expect(first).not.toContainElement(second);
    });
  });
}
