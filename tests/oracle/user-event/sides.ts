/** user-event on jsdom, and under Furrow's layers on each page. Each jsdom side has its own window. */
import { replaceGlobal } from 'furrow';
import { mockDocument } from 'furrow/dom';
import React, { type ReactElement } from 'react';

export interface Side {
  userEvent: any;
  act: (work: () => Promise<unknown>) => Promise<unknown>;
  document: Document;
  File: typeof File;
}

export type Run = <Result>(
  ui: ReactElement,
  script: (side: Side) => Promise<Result>,
) => Promise<Result>;

const GLOBALS =
  `window document navigator File FormData Node HTMLElement Blob FileReader Event UIEvent
  FocusEvent InputEvent KeyboardEvent MouseEvent PointerEvent SubmitEvent`.split(/\s+/);

function createWindow() {
  return new (require('jsdom').JSDOM)('<!doctype html>', { pretendToBeVisual: true }).window;
}

function onJsdom(): () => () => void {
  const window = createWindow();
  return () => {
    const restores = GLOBALS.map((name) => replaceGlobal(name, window[name]));
    return () => restores.forEach((restore) => restore());
  };
}

// The jsdom sides put their globals over this page's.
mockDocument();

/** The libraries keep to the document that they first see, so each side loads its own. */
function side(open: () => () => void, renderer: string, actions: string): Run {
  let library: any;
  let userEvent: any;
  const close = open();
  jest.isolateModules(() => {
    jest.doMock('react', () => React);
    library = require(renderer);
    userEvent = require(actions).default;
  });
  close();

  return async (ui, script) => {
    const restore = open();
    try {
      library.render(ui);
      return await script({ userEvent, act: library.act, document, File });
    } finally {
      library.cleanup();
      document.getSelection()!.removeAllRanges();
      await navigator.clipboard?.write([]);
      restore();
    }
  };
}

export const onOracle = side(
  onJsdom(),
  '@testing-library/react/pure',
  '@testing-library/user-event',
);

const LAYERED = ['furrow/compat/rtl/pure', 'furrow/compat/user-event'] as const;

export const PAGES: [string, Run][] = [
  ['the stand-in page', side(() => () => {}, ...LAYERED)],
  ['jsdom', side(onJsdom(), ...LAYERED)],
];
