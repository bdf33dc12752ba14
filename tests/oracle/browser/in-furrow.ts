/** Drives `furrow/dom`, or Testing Library, through the calls that they share. */
import type { Driver } from './driver';

export interface Library {
  userEvent: any;
  fireEvent: any;
  screen: any;
  /** Whether a matcher passes. */
  passes: (node: any, matcher: string, ...args: unknown[]) => boolean;
}

function notation(key: string): string {
  const [last, ...held] = key.split('+').reverse();
  return held.reduce((inner, name) => `{${name}>}${inner}{/${name}}`, `{${last}}`);
}

export function furrowDriver(
  { userEvent, fireEvent, screen, passes }: Library,
  document: Document,
  log: string[],
): Driver {
  const user = userEvent.setup();
  const get = (id: string): any => document.getElementById(id);
  const has = (found: any[], id: string) => found.some((element) => element.id === id);
  const fingers = (ids: string[], keys: (name: string) => string) =>
    ids.map((id, index) => ({ keys: keys(`Touch${'ABC'.charAt(index)}`), target: get(id) }));

  return {
    hover: (id) => user.hover(get(id)),
    click: (id) => user.click(get(id)),
    rightClick: (id) => user.pointer({ keys: '[MouseRight]', target: get(id) }),
    dblClick: (id) => user.dblClick(get(id)),
    touch: (...ids) =>
      user.pointer([
        ...fingers(ids, (name) => `[${name}>]`),
        ...fingers(ids, (name) => `[/${name}]`),
      ]),
    press: (...keys) => user.keyboard(keys.map(notation).join('')),
    type: (text) => user.keyboard(text),
    paste: (text) => user.paste(text),
    pickAgain: (id) => user.selectOptions(get(id), get(id).value),
    upload: (id) => user.upload(get(id), new File(['a'], 'a.txt')),
    fireClick: async (id) => fireEvent.click(get(id)),
    read: async (look) => look(get),
    focused: async () => document.activeElement!.id,
    log: async () => [...log],
    async hasRole(id, role, options) {
      try {
        return has(screen.queryAllByRole(role, options), id);
      } catch {
        // The role does not take that state.
        return false;
      }
    },
    hasLabel: async (id, text) => has(screen.queryAllByLabelText(text), id),
    hasText: async (id, text) => has(screen.queryAllByText(text), id),
    hasStyle: async (id, name, value) => passes(get(id), 'toHaveStyle', { [name]: value }),
    formValue: async (id, name, guess) =>
      passes(get(id), 'toHaveFormValues', { [name]: guess }) ? guess : null,
    passes: async (id, matcher) => passes(get(id), matcher),
  };
}
