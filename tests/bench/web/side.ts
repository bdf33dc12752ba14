import type { ReactElement } from 'react';

/** What the workloads need of a tool. Queries answer with text, so that the tools can be compared. */
export interface Side {
  render(element: ReactElement): { rerender(element: ReactElement): unknown; unmount(): void };
  button(name: string): unknown;
  searchBox(): unknown;
  /** The text of the one element whose own text this is. */
  text(text: string): string;
  textOf(element: any): string;
  type(element: any, text: string): unknown;
  click(element: any): unknown;
}
