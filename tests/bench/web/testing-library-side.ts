import type { Side } from './side';

/** Furrow has Testing Library's names, so one description serves both. */
export function sideOf({ render, screen }: any, userEvent: any): Side {
  return {
    render,
    button: (name) => screen.getByRole('button', { name }),
    searchBox: () => screen.getByLabelText('Search'),
    text: (text) => screen.getByText(text).textContent,
    textOf: (element) => element.textContent,
    type: (element, text) => userEvent.type(element, text),
    click: (element) => userEvent.click(element),
  };
}
